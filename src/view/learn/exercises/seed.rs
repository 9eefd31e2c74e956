//! Numbers from a seed. A seed must give the same shop in every release, or keys that were handed out go wrong.

use crate::format::number;

/// FNV-1a and a 64-bit congruential generator: fixed here, where no library update can change them.
pub struct Draws(u64);

/// Without what never counts in a seed: spaces, the script of digits, and the case of A to Z.
pub fn plain(seed: &str) -> String {
    number::normalise(seed).replace(' ', "")
}

impl Draws {
    pub fn of(letters: &str) -> Self {
        Self(
            letters
                .bytes()
                .fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3)),
        )
    }

    pub fn whole(&mut self, least: u32, most: u32) -> u32 {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        least + (self.0 >> 33) as u32 % (most - least + 1)
    }

    pub fn real(&mut self, least: u32, most: u32) -> f64 {
        self.whole(least, most).into()
    }
}
