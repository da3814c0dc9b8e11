#!/usr/bin/env bash
# As root: in-root.sh FOLDER COMMAND... runs a command in a root that tools/make-debian-root.sh made.
# Its mounts and processes have namespaces of their own, so none is left behind, however the command ends.
set -euo pipefail

if (($# < 2)) || [[ ! -e $1/etc/rookery-root ]]; then
  echo "Usage: $0 FOLDER COMMAND..., with a folder that tools/make-debian-root.sh made" >&2
  exit 1
fi
cp -L /etc/resolv.conf /etc/hosts "$1/etc"

# Of the environment, only the ways to the network go in.
settings=(PATH=/usr/sbin:/usr/bin HOME=/root LANG=C.UTF-8)
for name in $(compgen -e); do
  [[ $name != PIP_* && ${name,,} != *_proxy ]] || settings+=("$name=${!name}")
done

exec env -i "${settings[@]}" unshare --mount --pid --kill-child \
  sh -ec 'mount -t proc proc "$1/proc"; mount --rbind /dev "$1/dev"; mount --rbind /sys "$1/sys"; exec chroot "$@"' sh "$@"
