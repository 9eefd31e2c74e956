# shellcheck shell=bash
# A Rust that builds WebAssembly.

RUST_ADVICE="run 'rustup update' and 'rustup target add $WASM_TARGET', or install Rust $MIN_RUST or later from https://rustup.rs"

# Usage: is_new_rust RUSTC
is_new_rust() { has "$1" && at_least "$("$1" -V | cut -d' ' -f2)" "$MIN_RUST"; }
rust_builds_wasm() { is_new_rust rustc && [ -d "$(rustc --print target-libdir --target "$WASM_TARGET")" ]; }
rustup_rustc() { rustup which rustc 2>/dev/null; }

# Usage: within SECONDS COMMAND... A blocked download can hang rather than fail.
within() {
  if has timeout; then timeout "$@"; else shift && "$@"; fi
}

use_rustup() {
  if ! is_new_rust "$(rustup_rustc)"; then
    # For these scripts only: the user's default may be old on purpose.
    export RUSTUP_TOOLCHAIN=stable
    if ! is_new_rust "$(rustup_rustc)"; then
      say "Updating rustup's stable Rust, since $MIN_RUST or later is needed"
      within 900 rustup update --no-self-update stable || return
    fi
  fi
  # Another Rust, such as Homebrew's, may come before rustup's on PATH.
  PATH=$(dirname "$(rustup_rustc)"):$PATH
  rust_builds_wasm && return
  say "Adding Rust's WebAssembly target with rustup"
  within 90 rustup target add "$WASM_TARGET" && within 90 rustup component add clippy rustfmt && rust_builds_wasm
}

# Where rustup cannot download: Debian's Rust, with a wasm standard library built from its source.
use_debian_rust() {
  local tool
  if [ ! -x /usr/bin/wasm-ld-22 ] || ! dpkg -s rust-web-src rust-web-clippy rustfmt-web >/dev/null 2>&1; then
    apt_install "$RUST_ADVICE" rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22
  fi
  mkdir -p "$TOOLS/debian-rust"
  for tool in cargo rustc rustdoc cargo-clippy clippy-driver cargo-fmt rustfmt; do
    ln -sf "/usr/bin/$tool" "$TOOLS/debian-rust/$tool"
  done
  export PATH="$TOOLS/debian-rust:$PATH"
  local sysroot
  sysroot=$TOOLS/sysroot-$(rustc -V | cut -d' ' -f2)
  [ -d "$sysroot" ] || build_wasm_sysroot "$sysroot"
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="--sysroot=$sysroot"
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22
}

build_wasm_sysroot() {
  say "Building Rust's standard library for WebAssembly (about a minute, once)"
  local work lib
  work=$(mktemp -d)
  lib=$work/sysroot/lib/rustlib/$WASM_TARGET/lib
  mkdir -p "$lib"
  cargo init -q --lib --vcs none --name empty "$work/empty"
  (cd "$work/empty" && RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Zforce-unstable-if-unmarked -Cembed-bitcode=yes" \
    cargo build -q --release -Zbuild-std=std,panic_abort,test --target "$WASM_TARGET" --target-dir target)
  cp "$work/empty/target/$WASM_TARGET/release/deps/"*.{rlib,rmeta} "$lib"
  rm "$lib"/libempty-*
  mv "$work/sysroot" "$1"
  rm -rf "$work"
}

need_rust() {
  has cc || apt_install "install a C compiler, which Rust uses to link" build-essential
  rust_builds_wasm && return
  [ ! -d "$TOOLS/debian-rust" ] && has rustup && use_rustup && return
  is_debian || fail "$RUST_ADVICE"
  unset RUSTUP_TOOLCHAIN
  use_debian_rust
}
