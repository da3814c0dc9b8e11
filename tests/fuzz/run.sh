#!/usr/bin/env bash
# Fuzzes every target at once: run.sh BUILD_FOLDER SECONDS. Findings are left in BUILD_FOLDER/fuzz/.
set -euo pipefail
tests=$(realpath "$(dirname "$0")/..")
bin=$(realpath "$1")/bin
mkdir -p "$1"/fuzz/{names,import,journal,protocol,ask_tell}
cd "$1/fuzz"

seed() { printf "$2" >"$1/seed-$(printf %s "$2" | cksum | cut -d' ' -f1)"; }
for text in ade:F=0.5:strategy=best1,cs pcec2013/f1-f5:bias=off pbbob/f2:instance=1-3 d1-5,9 b1e4D s2/8; do seed names $text; done
seed import '0algorithm,problem,dimension,seed,best_value\na,classic/f1,2,1,1.5\n"b",classic/f1,2,1,2e3\n'
seed import '0Title\nalgorithm;problem;dimension;seed;best_value;budget;status;error;violation;direction;optimum\na;p;2;1;1,5;9;ok;;0;max;7\n'
seed import '1Title\nRun;p;q\n1;1,5;2\n2;3;4e-3\nMean;2;1\n'
seed import '2Function,A,,B,\n,Mean,Std,Mean,Std\nF1,1.5,0.1,2,0.3\nF2,1,0,2,0\n'
seed import '2Function\tA\tB\nF1\t1.2E-03 ± 4E-04 +\t2 (0.5)\n+/=/-\t1/0/0\t\n'
matrix=$(for k in {16..1}; do printf '%s 1e-8\\n' "$k"; done)'200000 90\n'
seed import "3$matrix"
seed import "4$matrix"'\f{"a_1_10.txt":{"algorithm":"a","problem":"cec2022/f1","dimension":10,"budget":200000,"direction":"minimise","optimum":300,"seeds":[1,2]}}'
seed import '5{"function_id":1,"function_name":"Sphere","maximization":false,"algorithm":{"name":"a"},"scenarios":[{"dimension":2,"path":"d.dat","runs":[{"instance":1,"evals":9,"best":{"evals":3,"y":1,"x":[9,0]}}]}]}\fevaluations raw_y\n1 5\n3 1\n'
seed import '6funcId = 1, DIM = 2, algId = a\n%%\nd.dat, 1:9|1e0\f%% Fopt (79.48)\n1 0 5\n3 0 1\n\f%%\n9 0 1\n'
seed import '7algorithm,problem,dimension,seed,best_value\na,p,2,1,1\n\falgorithm,problem,dimension,seed,evaluations,best_value\na,p,2,1,1,3\n\falgorithm\n\falgorithm,problem,dimension,summary_runs,summary_value\nb,p,2,5,1\n\falgorithm\n'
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
