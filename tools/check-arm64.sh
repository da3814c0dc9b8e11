#!/usr/bin/env bash
# On an x86-64 Debian machine: builds for arm64 in build-arm64/, then runs the C++ tests and the baseline under QEMU.
set -euo pipefail
cd "$(dirname "$0")/.."

tools/install-packages.sh build cross
work=$PWD/build-arm64
root=$work/root

# The arm64 libraries are unpacked into a folder, with an apt state of their own. The system keeps its one architecture.
if [[ ! -e $root/ready ]]; then
  mkdir -p "$work"/apt/{lists,archives}/partial
  touch "$work/apt/status"
  apt=(apt-get -qq -o APT::Architecture=arm64 -o APT::Architectures=arm64 -o "Dir::State=$work/apt"
       -o "Dir::State::status=$work/apt/status" -o "Dir::Cache=$work/apt")
  mapfile -t libraries < <(tools/install-packages.sh --list build | grep -e '-dev$')
  "${apt[@]}" update
  "${apt[@]}" install --download-only --no-install-recommends "${libraries[@]}" libgtest-dev
  for package in "$work"/apt/archives/*.deb; do dpkg-deb --extract "$package" "$root"; done
  find "$root" -type l -lname '/*' | while read -r link; do ln -sfn "$root$(readlink "$link")" "$link"; done
  touch "$root/ready"
fi

export PKG_CONFIG_LIBDIR=$root/usr/lib/aarch64-linux-gnu/pkgconfig PKG_CONFIG_SYSROOT_DIR=$root QEMU_LD_PREFIX=$root
cmake -S . -B "$work" -G Ninja -DCMAKE_SYSTEM_NAME=Linux -DCMAKE_SYSTEM_PROCESSOR=aarch64 -DCMAKE_SYSROOT="$root" \
  -DCMAKE_C_COMPILER=aarch64-linux-gnu-gcc -DCMAKE_CXX_COMPILER=aarch64-linux-gnu-g++ \
  -DCMAKE_FIND_ROOT_PATH_MODE_{LIBRARY,INCLUDE,PACKAGE}=ONLY -DCMAKE_FIND_ROOT_PATH_MODE_PROGRAM=NEVER \
  -DHDF5_ROOT="$root/usr/lib/aarch64-linux-gnu/hdf5/serial" -DROOKERY_MPI=OFF -DROOKERY_WARNINGS_AS_ERRORS=ON
cmake --build "$work" -j "$(nproc)" --target rookery_program rookery_tests

for baseline in tests/data/baseline*.h5; do qemu-aarch64 "$work/bin/rookery" regress --quiet --exact "$baseline"; done
qemu-aarch64 "$work/bin/rookery_tests" --gtest_brief=1
