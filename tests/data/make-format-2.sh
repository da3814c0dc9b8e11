#!/bin/bash
# make-format-2.sh ROOKERY: writes format-2/ anew. Use it only while that format is not released.
set -euo pipefail
rookery=$(realpath "$1")
cd "$(dirname "$0")/format-2"
rm -rf archive.h5 archive.h5.journal expected
sweep=(run -q -a de -p engineering/spring,classic/f1 -d 2 --budget 20 -j 1 -o archive.h5)
"$rookery" "${sweep[@]}" --seeds 1 --record diversity,history

# A sweep keeps its journal if it cannot publish. A limit on the size of files brings that about.
(trap '' XFSZ; ulimit -f 12; "$rookery" "${sweep[@]}" --seeds 2 --record history) || test -s archive.h5.journal

"$rookery" export archive.h5 --to csv -o expected
"$rookery" inspect archive.h5 --series --format csv > series.csv
