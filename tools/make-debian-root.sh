#!/usr/bin/env bash
# As root on Debian: make-debian-root.sh RELEASE FOLDER makes a minimal Debian system, for tools/in-root.sh to enter.
# It reaches packages as this machine does: the mirror, proxies, certificates and pip's settings are taken from here.
set -euo pipefail

fail() { echo "$*" >&2; exit 1; }

(($# == 2)) || fail "Usage: $0 RELEASE FOLDER, as in: $0 trixie /var/tmp/trixie"
release=$1
root=$(realpath -m "$2")
((EUID == 0)) || fail "debootstrap needs root. Run this with sudo --preserve-env."

ready=$root/etc/rookery-root
if [[ -e $ready ]]; then
  [[ $(<"$ready") == "$release" ]] || fail "$root holds Debian $(<"$ready"), not $release. Name another folder."
  exit 0
fi
[[ -z $(ls -A "$root" 2>/dev/null) ]] || fail "$root is neither empty nor a finished root. Remove it, or name another folder."

"$(dirname "$0")/install-packages.sh" root

# The label tells Debian's main archive from its security archive, and from other vendors' archives.
find_mirror() { apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' 'Identifier: Packages' | sed -n 1p; }
[[ -n $(find_mirror) ]] || apt-get update -qq
mirror=$(find_mirror)
[[ $mirror != mirror+file:* ]] || mirror=$(awk '/^[a-z]/ { print $1; exit }' "${mirror#mirror+file:}")
[[ -n $mirror ]] || fail "apt knows no Debian mirror here. Run this on Debian, or add a Debian source to apt."

# debootstrap reads its proxy from the environment alone.
eval "$(apt-config shell http_proxy Acquire::http::Proxy https_proxy Acquire::https::Proxy)"
export http_proxy https_proxy

# These come first, so that the root's ca-certificates package finds them when it is installed.
mkdir -p "$root/usr/local/share"
[[ ! -d /usr/local/share/ca-certificates ]] || cp -rL /usr/local/share/ca-certificates "$root/usr/local/share"

echo "Making Debian $release in $root"
unshare --mount debootstrap --variant=minbase --include=ca-certificates,make,git "$release" "$root" "$mirror" >/dev/null

apt-config dump --no-empty | sed -nE '/^Acquire::(https?::|Check-|Retries)/Ip' >"$root/etc/apt/apt.conf.d/90host"

# pip lists its settings as section.key='value'. Those from the environment are handed on by tools/in-root.sh.
python3 -m pip config list | sed -nE "s/^(global|download|install)\.([^=]+)='(.*)'$/\1 \2 \3/p" |
  awk '$1 != section { print "[" (section = $1) "]" } { $1 = ""; $2 = $2 " ="; gsub(/\\n/, " "); print substr($0, 2) }' \
    >"$root/etc/pip.conf"
python3 -m pip config list | sed -nE "s/^[^=]*\.cert='(.*)'$/\1/p" | while read -r bundle; do
  install -D -m 644 "$bundle" "$root$bundle"
done

echo "$release" >"$ready"
