"""What a call of fobj costs in Octave: python3 octave_calls.py BUILD_FOLDER."""

import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median

ROUNDS, CALLS = 15, 2000
FUNCTION = f"""function timing(fobj, dim)
empty = @(x) 0;
x = rand(1, dim);
many = rand(50, dim);
file = fopen('times.txt', 'w');
for round = 1:{ROUNDS}
  tic; for k = 1:{CALLS}, y = empty(x); end; bare = toc;
  tic; for k = 1:{CALLS}, y = fobj(x); end; one = toc;
  tic; for k = 1:{CALLS}, y = fobj(many); end; fifty = toc;
  fprintf(file, '%g %g\\n', one - bare, fifty - bare);
end
end
"""
SWEEP = "[[algorithm]]\nname = 'timing'\nmatlab = 'timing.m'\nengine = 'octave'\ncall = 'timing(fobj, dim)'\n"
TARGET = 60


def print_table(build: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "timing.m").write_text(FUNCTION)
        Path(folder, "s.toml").write_text(SWEEP)
        flags = f"run s.toml -p classic/f1 -d 30 --runs 1 --budget {51 * ROUNDS * CALLS} -j 1 -q -o a.h5"
        subprocess.run([build.resolve() / "bin/rookery", *flags.split()], cwd=folder, check=True)
        rounds = [line.split() for line in Path(folder, "times.txt").read_text().splitlines()]
    print("| `fobj` in Octave, D = 30, above an empty handle | Target | Median | Least | Greatest | Result |")
    print("|---|---|--:|--:|--:|---|")
    for column, (work, target) in enumerate([("One point", TARGET), ("A matrix of 50 points", None)]):
        times = [1e6 * float(each[column]) / CALLS for each in rounds]
        figures = " | ".join(f"{time:.0f} us" for time in (median(times), min(times), max(times)))
        goal, result = (f"{target} us", "met" if median(times) <= target else "**missed**") if target else ("", "")
        print(f"| {work} | {goal} | {figures} | {result} |")


if __name__ == "__main__":
    print_table(Path(sys.argv[1]))
