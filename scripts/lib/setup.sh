# shellcheck shell=bash
# Sourced by every script: installs what is missing and puts it on PATH.
# Tools live in the user's cache folder, so a second run only checks versions.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
TOOLS=${RSQIP_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/rsqip}
WASM_TARGET=wasm32-unknown-unknown
MIN_RUST=1.89
MIN_NODE=20

cd "$ROOT" || exit 1
mkdir -p "$TOOLS/bin"
export PATH="$TOOLS/bin:$ROOT/node_modules/.bin:$PATH:$HOME/.cargo/bin"

say() { printf '\033[1m==> %s\033[0m\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
has() { command -v "$1" >/dev/null 2>&1; }
at_least() { [ "$(printf '%s\n' "$1" "$2" | sort -V | head -n 1)" = "$2" ]; }

# Usage: apt_install "advice for other systems" PACKAGE...
apt_install() {
  local advice=$1 as_root=()
  shift
  has apt-get || fail "$advice"
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  say "Installing Debian packages: $*"
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq -y --no-install-recommends "$@" >/dev/null || fail "$advice"
}

rust_builds_wasm() {
  has rustc && at_least "$(rustc -V | cut -d' ' -f2)" "$MIN_RUST" &&
    [ -d "$(rustc --print target-libdir --target $WASM_TARGET)" ]
}

# Where rustup cannot download: Debian's Rust, with a wasm standard library built from its source.
use_debian_rust() {
  local tool
  if [ ! -x /usr/bin/wasm-ld-22 ] || ! dpkg -s rust-web-src rust-web-clippy rustfmt-web >/dev/null 2>&1; then
    apt_install "install Rust $MIN_RUST or later from https://rustup.rs, then run this again" \
      rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22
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
    cargo build -q --release -Zbuild-std=std,panic_abort,test --target $WASM_TARGET --target-dir target)
  cp "$work/empty/target/$WASM_TARGET/release/deps/"*.{rlib,rmeta} "$lib"
  rm "$lib"/libempty-*
  mv "$work/sysroot" "$1"
  rm -rf "$work"
}

need_rust() {
  has cc || apt_install "install a C compiler, which Rust uses to link" build-essential
  rust_builds_wasm && return
  if [ ! -d "$TOOLS/debian-rust" ] && has rustup; then
    say "Adding Rust's WebAssembly target with rustup"
    # A blocked download can hang rather than fail.
    local limit=()
    has timeout && limit=(timeout 90)
    "${limit[@]}" rustup target add $WASM_TARGET && rustup component add clippy rustfmt &&
      rust_builds_wasm && return
  fi
  use_debian_rust
}

need_node() {
  has npm || apt_install "install Node.js $MIN_NODE or later from https://nodejs.org" nodejs npm
  at_least "$(node -v | tr -d v)" $MIN_NODE ||
    fail "Node.js $(node -v) is too old: install $MIN_NODE or later from https://nodejs.org"
  if ! cmp -s package-lock.json node_modules/.installed-from; then
    say "Installing npm packages into node_modules"
    npm ci --no-audit --no-fund
    cp package-lock.json node_modules/.installed-from
  fi
}

# Usage: need_cargo_tool BINARY CRATE VERSION [cargo install flags]
need_cargo_tool() {
  local binary=$1 crate=$2 version=$3
  shift 3
  has "$binary" && [ "$("$binary" --version | cut -d' ' -f2)" = "$version" ] && return
  say "Building $crate $version into $TOOLS (a few minutes, once)"
  # Light optimisation halves the wait, and these tools are not the slow part of a build.
  (cd "$TOOLS" && CARGO_PROFILE_RELEASE_OPT_LEVEL=1 CARGO_PROFILE_RELEASE_LTO=off \
    CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
    cargo install -q --force --root "$TOOLS" --bin "$binary" "$@" "$crate@$version")
}

need_build_tools() {
  need_rust
  need_node
  # The generator must be the very version of the library that Cargo.lock names.
  need_cargo_tool wasm-bindgen wasm-bindgen-cli \
    "$(grep -A1 '^name = "wasm-bindgen"$' Cargo.lock | sed -n 's/^version = "\(.*\)"/\1/p')"
}

# Usage: need_browser VARIABLE DEBIAN-PACKAGE OTHER-NAMES... Exports the browser's path as VARIABLE.
need_browser() {
  local variable=$1 package=$2 name path
  shift
  for name in "${!variable:-}" "$@"; do
    path=$(command -v "$name") && break
  done
  if [ -z "$path" ]; then
    apt_install "install $package, and set $variable to its path" "$package" fonts-dejavu-core
    path=$(command -v "$package")
  fi
  export "$variable=$path"
}

need_chromium() {
  need_browser CHROMIUM chromium chromium-browser google-chrome \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
}

need_firefox() {
  need_browser FIREFOX firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox
}

need_latex() {
  has pdflatex || apt_install "install a TeX distribution with pdflatex" texlive-latex-base
  has pdftoppm || apt_install "install Poppler, for pdftoppm" poppler-utils
}

# Usage: need_python PACKAGE...
need_python() {
  if [ ! -x "$TOOLS/python/bin/pip" ]; then
    python3 -m venv "$TOOLS/python" 2>/dev/null ||
      { apt_install "install Python 3 with its venv module" python3-venv && python3 -m venv "$TOOLS/python"; }
  fi
  export PATH="$TOOLS/python/bin:$PATH"
  pip install -q --no-index "$@" 2>/dev/null && return
  say "Installing Python packages into $TOOLS: $*"
  pip install -q "$@"
}
