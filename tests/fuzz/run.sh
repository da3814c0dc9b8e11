#!/usr/bin/env bash
# Fuzzes every target at once: run.sh BUILD_FOLDER SECONDS. Findings are left in BUILD_FOLDER/fuzz/.
set -euo pipefail
tests=$(realpath "$(dirname "$0")/..")
bin=$(realpath "$1")/bin
mkdir -p "$1"/fuzz/{names,import,journal,protocol,ask_tell}
cd "$1/fuzz"

seed() { printf "$2" >"$1/seed-$(printf %s "$2" | cksum | cut -d' ' -f1)"; }
for text in ade:F=0.5:strategy=best1,cs pcec2013/f1-f5:bias=off pbbob/f2:instance=1-3 d1-5,9 b1e4D s2/8; do seed names $text; done
seed import 'algorithm,problem,dimension,seed,best_value\na,classic/f1,2,1,1.5\n"b",classic/f1,2,1,2e3\n'
seed import 'Title\nalgorithm;problem;dimension;seed;best_value;budget;status;error;violation;direction;optimum\na;p;2;1;1,5;9;ok;;0;max;7\n'
seed protocol '11x1.5 -2\nnan 3e-5\r\n'
seed protocol '13xSolver 4.2\n[1] 1.5D+00, 3.6-100\n[3] NA ****\n'
seed protocol '1uxf= -1.#INF g: 0x1p-3\n'
seed protocol '1qxnp.float64(1e999) 1.0E+00-2.0E+00 -nan(ind).'
seed ask_tell '11ready 1\nask 1.5 -2e3 nan\r\nnote a\nfail b\ndone\n'
seed ask_tell '11\0\0\0\0\0\0\0\0\0\0\0\0\0\0\360?12345678done\n'
cp "$tests/data/format-1/archive.h5.journal" journal/whole
tail -c +31 journal/whole | head -c "$(od -An -tu4 -j22 -N4 journal/whole)" >journal/launch
tail -c +$((43 + $(stat -c%s journal/launch))) journal/whole |
  head -c "$(od -An -tu4 -j$((34 + $(stat -c%s journal/launch))) -N4 journal/whole)" >journal/run

for target in names import journal protocol ask_tell; do
  "$bin/fuzz_$target" -max_total_time="$2" -close_fd_mask=2 -artifact_prefix="$target-" $target 2>"$target.log" &
done
status=0
for job in $(jobs -p); do wait "$job" || status=1; done
tail -n 1 ./*.log
exit $status
