#!/usr/bin/env bash
# Writes a self-contained wheel into dist/, for python3 or the Python that WHEEL_PYTHON names. `make wheel` runs this.
# The build stays in build-wheel/, so the next one compiles only what changed.
set -euo pipefail
cd "$(dirname "$0")/.."

python=${WHEEL_PYTHON:-python3}
work=$PWD/build-wheel/$("$python" -c 'import sys; print(sys.implementation.cache_tag)')
export PATH=$work/venv/bin:$PATH

install_tools() {
  cmp --quiet tools/wheel-requirements.txt "$work/venv/requirements.txt" && return
  "$python" -m venv "$work/venv"
  "$work/venv/bin/pip" install --quiet --disable-pip-version-check -r tools/wheel-requirements.txt
  cp tools/wheel-requirements.txt "$work/venv/requirements.txt"
}

# Debian's HDF5 can read from Amazon's S3, for which it loads curl, OpenSSL and some thirty libraries below them.
# Rookery opens only local files. So they stay out, and a library whose functions abort satisfies the loader.
cut_off_s3() {
  local hdf5=$1 symbols
  mapfile -t symbols < <(nm --dynamic --undefined-only "$hdf5" | sed -nE 's/.* (\w+)@(CURL|OPENSSL)_.*/\1/p')
  ((${#symbols[@]} > 0)) || return 0
  printf 'void %s(void) { __builtin_abort(); }\n' "${symbols[@]}" |
    cc -x c -shared -fPIC -s -Wl,-soname,librookery_no_s3.so -o "$(dirname "$hdf5")/librookery_no_s3.so" -
  # shellcheck disable=SC2046
  patchelf $(printf -- '--clear-symbol-version %s ' "${symbols[@]}") "$hdf5"
  for needed in $(patchelf --print-needed "$hdf5" | grep -E '^lib(curl|crypto)'); do
    patchelf --replace-needed "$needed" librookery_no_s3.so "$hdf5"
  done
}

# Of each library that auditwheel copied, and of those that are compiled in from their headers.
add_licences() {
  local libraries=$1 licences=$2 packages=(libboost-dev libeigen3-dev nlohmann-json3-dev) owner
  for library in "$libraries"/*; do
    owner=$(dpkg --search "*/$(basename "$library" | sed -E 's/-[0-9a-f]{8}//')") || {
      echo "No Debian package owns $library, so its licence is unknown." >&2
      exit 1
    }
    packages+=("${owner%%:*}")
  done
  for package in "${packages[@]}"; do install -D -m 644 "/usr/share/doc/$package/copyright" "$licences/$package.txt"; done
  # Debian's files name the common licences without their text.
  grep -ohE '/usr/share/common-licenses/[-+.[:alnum:]]*[[:alnum:]]' "$licences"/*.txt | sort -u |
    xargs cp --dereference --target-directory "$licences"
  cp "$work"/venv/lib/*/site-packages/nanobind-*.dist-info/licenses/LICENSE "$licences/nanobind.txt"
}

install_tools
rm -rf "$work"/{built,repaired,unpacked}
pip wheel --verbose --no-deps --no-build-isolation --config-settings "build-dir=$work/cmake" --wheel-dir "$work/built" .

# libmpi must be the launcher's own. The module that needs it is loaded only under a launcher.
auditwheel repair --exclude 'libmpi*' --exclude 'libcurl*' --exclude 'libcrypto*' --wheel-dir "$work/repaired" \
  "$work"/built/*.whl
wheel unpack --dest "$work/unpacked" "$work"/repaired/*.whl
tree=$(echo "$work"/unpacked/*)
add_licences "$tree/rookery_opt.libs" "$(echo "$tree"/*.dist-info)/licenses/libraries"
cut_off_s3 "$tree"/rookery_opt.libs/libhdf5*
[[ ! -e $tree/rookery/lib/librookery_mpi.so ]] || patchelf --remove-rpath "$tree/rookery/lib/librookery_mpi.so"

mkdir -p dist
wheel pack --dest-dir dist "$tree"
du -h dist/*.whl
