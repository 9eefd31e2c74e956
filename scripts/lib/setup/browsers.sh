# shellcheck shell=bash
# The browsers that the tests and benchmarks drive.

# A snap cannot read the profiles and files that the tests keep in temporary folders. Ubuntu also has small
# scripts in /usr/bin that only start one.
is_snap() {
  case "$1" in */snap/bin/*) return 0 ;; esac
  [ "$(head -c 2 "$1" | tr -d '\0')" = '#!' ] && grep -q /snap/bin/ "$1"
}

# Usage: need_browser VARIABLE MAKERS-NAME DEBIAN-PACKAGE OTHER-NAMES... Exports the browser's path as VARIABLE.
need_browser() {
  local variable=$1 browser=$2 package=$3 note=$TOOLS/$2.path name path
  shift 2
  if path=$(command -v "${!variable:-}"); then
    export "$variable=$path"
    return
  fi
  for name in "$@" "$(cat "$note" 2>/dev/null)"; do
    if path=$(command -v "$name") && ! is_snap "$path"; then
      export "$variable=$path"
      return
    fi
  done
  local advice="install $browser (not as a snap), and set $variable to its path"
  if is_debian; then
    apt_install "$advice" "$package" fonts-dejavu-core
    path=$(command -v "$package")
  else
    say "Downloading $browser from its maker into $TOOLS"
    path=$(browsers install "$browser@stable" --path "$TOOLS/browsers" --format '{{path}}' | tail -n 1) || fail "$advice"
    if has apt-get; then playwright install-deps "${package%-esr}" || fail "$advice"; fi
    printf '%s\n' "$path" >"$note"
  fi
  export "$variable=$path"
}

need_chromium() {
  need_browser CHROMIUM chrome chromium chromium-browser google-chrome \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
}

need_firefox() {
  need_browser FIREFOX firefox firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox
}
