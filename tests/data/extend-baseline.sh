#!/bin/bash
# extend-baseline.sh ROOKERY: gives baseline-added.h5 runs of every algorithm that baseline.h5 lacks.
set -euo pipefail
rookery=$1
data=$(dirname "$0")

names() { "$rookery" "$@" --format csv | tail -n +2 | cut -d, -f1 | sort; }

added=$(comm -23 <(names list algorithms) <(names inspect "$data/baseline.h5") | paste -sd,)
"$rookery" run -a "$added" -p classic/f12:shift=1 -d 6 --runs 10 --budget 2000 -o "$data/baseline-added.h5"
