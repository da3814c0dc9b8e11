#!/usr/bin/env bash
# As root on Debian: check-wheel.sh [wheel|git [FOLDER]] installs the Python package as a newcomer would, and uses it.
#   wheel: the newest wheel in dist/, in a minimal Debian 12 that has only Python and pip.
#   git:   the last commit, which pip builds from a git URL in Debian 13.
# Without arguments it does both. Each system stays in its FOLDER, so a second check is quicker.
set -euo pipefail

tools=$(realpath "$(dirname "$0")")
home=/root/check-wheel

fail() { echo "$*" >&2; exit 1; }
inside() { "$tools/in-root.sh" "$root" "$@"; }

# A fresh home with a virtual environment, and so with an empty cache.
prepare() {
  "$tools/make-debian-root.sh" "$1" "$root"
  inside sh -ec 'apt-get update -qq; DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "$@"' \
    sh python3-venv "${@:2}" >/dev/null
  rm -rf "${root:?}$home"
  mkdir -p "$root$home/work"
  cp "$tools"/../{examples/python/tutorial.py,tests/data/baseline.h5,tests/python/installed.py} "$root$home"
  inside python3 -m venv $home/venv
}

use() {
  inside $home/venv/bin/pip install --quiet --no-compile "$(grep '^h5py==' "$tools/../tests/requirements.txt")"
  inside env --chdir=$home/work XDG_CACHE_HOME=$home/cache $home/venv/bin/python $home/installed.py
}

check_wheel() {
  local wheel
  wheel=$(ls -t "$tools"/../dist/*-cp311-*.whl 2>/dev/null | head -n 1) ||
    fail "dist/ has no wheel for Debian 12's Python 3.11. Run make wheel on Debian 12 first."
  prepare bookworm
  ! inside sh -c 'command -v cc || command -v gnuplot || ldconfig -p | grep -E "hdf5|tbb|libmpi|libfmt"' ||
    fail "$root has more than Python and pip. Remove it, or name another folder."
  cp "$wheel" "$root$home"
  inside $home/venv/bin/pip install --quiet --no-compile "$home/$(basename "$wheel")"
  ! grep -rlF -e "$(dirname "$tools")/" "$root$home"/venv/lib/*/site-packages/rookery{,_opt.libs} ||
    fail "These files of the wheel hold the path of the checkout."
  use
  echo "$(basename "$wheel") passes in Debian 12."
}

check_git() {
  # shellcheck disable=SC2046
  prepare trixie ccache $("$tools/install-packages.sh" --list pip)
  git init --quiet --bare --initial-branch=main "$root$home/rookery.git"
  git -C "$root$home/rookery.git" fetch --quiet --update-shallow "$tools/.." HEAD:main
  # pip builds in a new folder each time. With these settings ccache still finds what it has compiled.
  inside env CMAKE_CXX_COMPILER_LAUNCHER=ccache CCACHE_BASEDIR=/tmp CCACHE_NOHASHDIR=1 SKBUILD_BUILD_DIR=build \
    CMAKE_BUILD_PARALLEL_LEVEL="${JOBS:-$(nproc)}" \
    $home/venv/bin/pip install --quiet --no-compile git+file://$home/rookery.git
  use
  echo "The build from a git URL passes in Debian 13."
}

case ${1-} in
  wheel) root=${2:-$tools/../build-bookworm-python} && check_wheel ;;
  git) root=${2:-$tools/../build-trixie} && check_git ;;
  '') "$0" wheel && "$0" git ;;
  *) fail "Usage: $0 [wheel|git [FOLDER]]" ;;
esac
