#!/bin/sh
# Installs Pango, and the Debian packages named as arguments, if they are missing.
# Where that cannot be done from here, it prints what to run, and lets the caller try anyway.

if ! command -v apt-get >/dev/null 2>&1; then
    if ! python3 -c 'import ctypes.util, sys; sys.exit(not ctypes.util.find_library("pango-1.0"))'; then
        echo "A PDF needs Pango. macOS: brew install pango. Fedora: sudo dnf install pango. Windows: see the README." >&2
    fi
    for package in "$@"; do
        command -v "$package" >/dev/null 2>&1 || echo "Please install $package with your package manager." >&2
    done
    exit 0
fi

missing=""
for package in libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 "$@"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing="$missing $package"
done
[ -z "$missing" ] && exit 0

if [ "$(id -u)" = 0 ]; then
    as_root=""
elif sudo -n true 2>/dev/null; then
    as_root="sudo -n"
else
    echo "Some system packages are missing. Run: sudo apt-get update && sudo apt-get install$missing" >&2
    exit 0
fi

echo "Installing$missing"
$as_root apt-get update -qq
# shellcheck disable=SC2086
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing >/dev/null ||
    echo "That failed. Run: sudo apt-get install$missing" >&2
