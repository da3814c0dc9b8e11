#!/usr/bin/env bash
# Installs the missing Debian or Ubuntu packages of the named groups: build, pip, wheel, test, browser, bench, lint, cross, root.
# With --list first, it only prints the groups' packages, and with --missing those of them that are not installed.
set -euo pipefail

libraries="g++ pkg-config libhwy-dev libsleef-dev libtbb-dev libhdf5-dev zlib1g-dev libboost-dev
           libboost-context-dev libboost-program-options-dev libtomlplusplus-dev libfmt-dev libeigen3-dev
           nlohmann-json3-dev"
declare -A groups=(
  [build]="$libraries cmake ninja-build python3-pip gnuplot-nox"
  [pip]="$libraries python3-dev"
  [wheel]="cmake ninja-build python3-venv libopenmpi-dev"
  [test]="libgtest-dev libpagmo-dev libboost-serialization-dev python3-venv python3-dev libopenmpi-dev
          openmpi-bin gfortran octave r-base-core dpkg-dev file
          texlive-latex-base texlive-latex-recommended poppler-utils"
  [browser]="chromium"
  [bench]="libbenchmark-dev"
  [lint]="clang-format-19 clang-tidy-19"
  [cross]="g++-aarch64-linux-gnu qemu-user"
  [root]="debootstrap git python3-pip"
)

if [[ ${1-} == --list ]]; then
  for group in "${@:2}"; do xargs -n 1 <<<"${groups[$group]}"; done
  exit 0
fi

missing_of() {
  for group in "$@"; do
    for package in ${groups[$group]}; do
      dpkg-query -W -f='${Status}\n' "$package" 2>/dev/null | grep -q 'ok installed' || echo "$package"
    done
  done
}

if [[ ${1-} == --missing ]]; then
  ! command -v apt-get >/dev/null || missing_of "${@:2}" | xargs
  exit 0
fi

if ! command -v apt-get >/dev/null; then
  echo "This is not Debian or Ubuntu. Install the equivalents of these packages yourself:" >&2
  for group in "$@"; do echo "  ${groups[$group]}" >&2; done
  exit 0
fi

# Before Debian 12 and Ubuntu 24.04, fmt and other libraries are too old. A derivative names its base by a code name.
# shellcheck source=/dev/null
source "${OS_RELEASE:-/etc/os-release}"
case ${ID-}:${VERSION_ID-}:${UBUNTU_CODENAME:-${DEBIAN_CODENAME:-${VERSION_CODENAME-}}} in
  debian:[1-9]:* | debian:1[01]:* | *:stretch | *:buster | *:bullseye | \
    ubuntu:1?.*:* | ubuntu:2[0-3].*:* | *:xenial | *:bionic | *:focal | *:jammy)
    echo "The libraries of ${PRETTY_NAME:-this release} are too old to build Rookery, so nothing was installed." >&2
    echo "Use Debian 12 or Ubuntu 24.04 or later (a container will do), or bring your own libraries: see docs/install.md." >&2
    exit 1
    ;;
esac

mapfile -t missing < <(missing_of "$@")
((${#missing[@]} > 0)) || exit 0

as_root=()
if ((EUID != 0)); then
  as_root=(sudo)
  if ! command -v sudo >/dev/null; then
    echo "Packages are missing, and there is no sudo. As root, run: apt-get install ${missing[*]}" >&2
    exit 1
  fi
fi

# A fresh machine often runs its own updates. apt can wait for dpkg's lock, but not for those on its lists and downloads.
patient_apt() {
  local limit=${APT_LOCK_SECONDS:-900} start=$SECONDS announced='' errors status
  while true; do
    status=0
    errors=$("${as_root[@]}" env LC_ALL=C DEBIAN_FRONTEND=noninteractive \
      apt-get -qq -o DPkg::Lock::Timeout=5 "$@" 2>&1 >/dev/null) || status=$?
    [[ $status != 0 && $errors =~ "Could not get lock"|"is another process using it" ]] || break
    if ((SECONDS - start >= limit)); then
      errors+=$'\n'"Another program still holds apt's lock after $limit seconds. Try again when it has finished."
      break
    fi
    [[ -n $announced ]] || echo "Another program holds apt's lock. Waiting for up to $limit seconds."
    announced=yes
    sleep 1
  done
  [[ -z $errors ]] || echo "$errors" >&2
  return $status
}

echo "Installing with apt: ${missing[*]}"
patient_apt update
patient_apt install -y --no-install-recommends "${missing[@]}"
