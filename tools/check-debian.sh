#!/usr/bin/env bash
# As root on Debian: check-debian.sh [RELEASE [FOLDER]] tries the last commit as a newcomer would, in a minimal system.
# `make demo` must run its CEC sweep there, and the baseline must repeat to the bit.
# The system and its build stay in FOLDER, so a second check is quick. Remove the folder to start afresh.
set -euo pipefail

tools=$(realpath "$(dirname "$0")")
release=${1:-trixie}
root=${2:-$tools/../build-$release}
clone=/root/rookery

"$tools/make-debian-root.sh" "$release" "$root"

git init --quiet "$root$clone"
git -C "$root$clone" fetch --quiet --update-shallow "$tools/.." HEAD
git -C "$root$clone" checkout --quiet --force --detach FETCH_HEAD
rm -rf "$root$clone/build/demo"

"$tools/in-root.sh" "$root" make -C $clone demo CMAKE_FLAGS=-DROOKERY_WARNINGS_AS_ERRORS=ON
if [[ ! -e $root$clone/build/demo/cec2013.h5 ]]; then
  echo "The demo ran without the CEC data. The warning from CMake above says why." >&2
  exit 1
fi
"$tools/in-root.sh" "$root" $clone/build/bin/rookery regress --quiet --exact $clone/tests/data/baseline.h5
echo "Debian $release passes."
