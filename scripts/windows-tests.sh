#!/bin/bash
# Usage: windows-tests.sh FOLDER [PYTEST ARGUMENT...], where FOLDER was made by windows_python.py.
# Runs the tests under Wine in code page 1251, but for those that are slow, or need a browser or make.
set -euo pipefail
home=$(realpath "$1")
shift
unset PYTHONUTF8 PYTHONIOENCODING
export PYTHONPATH="Z:$PWD" # for the processes that tests start; Z: is the root in Wine
# Wine takes its code page from the locale. Windows Python cannot use a Unix terminal or file, hence the pipes.
true | env WINEPREFIX="$home/wine" WINEDEBUG=-all LOCPATH="$home/locales" LC_ALL=ru_RU.UTF-8 \
    wine "$home/python.exe" -m pytest -m "not slow and not release" \
    --ignore tests/test_installation.py "$@" 2>&1 | cat
