import os
import shutil
import signal
import subprocess
import time
from pathlib import Path

import h5py
from program import BUILD, PROGRAM, SOURCE, command, content, draft, require, rookery, runs_of, table
from simulators import sweep

SWEEP = "run -q -a de,nicsa,cmaes -p classic,engineering/spring -d 5 --runs 4 --budget 2000"


def mpirun(ranks, line):
    require(shutil.which("mpirun") and (BUILD / "lib/librookery_mpi.so").exists(), "the build has no MPI")
    return [
        "mpirun",
        "--allow-run-as-root",
        "--oversubscribe",
        "--mca",
        "btl",
        "self,vader",
        "-n",
        str(ranks),
        *command(line),
    ]


def test_three_ranks_give_the_runs_of_one_process():
    rookery(f"{SWEEP} -o one.h5")
    for _ in range(2):
        subprocess.run(mpirun(3, f"{SWEEP} -j 1 -o three.h5"), check=True, timeout=300)
    assert content("three.h5") == content("one.h5")
    assert runs_of("three.h5").launch.nunique() == len(table("inspect three.h5 --launches").dropna(subset="end")) == 3


def test_a_plugin_gives_the_same_runs_and_failures_over_mpi():
    line = f"run -q {draft()} -a draft,draft:fault=abort -p slope,classic/f1 -d 3 --runs 20 --budget 300"
    rookery(f"{line} -o one.h5", status=1)
    assert subprocess.run(mpirun(3, f"{line} -j 1 -o three.h5"), timeout=300).returncode == 1
    assert content("three.h5") == content("one.h5")


def test_ranks_and_their_workers_record_the_same_series():
    line = f"run -q {draft()} -a draft,ifcsa -p slope,classic/f1 -d 3 --runs 20 --budget 300"
    line += " --record diversity,history,series"
    rookery(f"{line} -o one.h5")
    subprocess.run(mpirun(2, f"{line} -j 1 -o two.h5"), check=True, timeout=300)
    assert content("two.h5") == content("one.h5")
    series = table("inspect --series two.h5")
    assert series.groupby("algorithm").series.nunique().to_dict() == {"draft": 8, "ifcsa": 9}


def test_a_program_that_is_linked_with_mpi_runs_as_it_does_alone():
    launcher = mpirun(2, "run -q s.toml --runs 2 -j 1 -o a.h5")
    Path("f.c").write_text(
        "#include <mpi.h>\n#include <stdio.h>\n"
        'int main() { int n; MPI_Init(0, 0); MPI_Comm_size(MPI_COMM_WORLD, &n); printf("%d", n); MPI_Finalize(); }'
    )
    subprocess.run(["mpicc", "f.c", "-o", "f"], check=True)
    sweep(["./f"], "input = 'stdin'\ntimeout = 60", budget=1)
    subprocess.run(launcher, check=True, timeout=300)
    assert list(runs_of("a.h5").best_value) == [1, 1]


def on_each_rank(ranks, script):
    launcher = mpirun(ranks, "")[:-1]
    return subprocess.run(
        [*launcher, "sh", "-c", f"r=$OMPI_COMM_WORLD_RANK; {script}"], capture_output=True, timeout=300
    )


def test_ranks_that_name_different_archives_write_them_all():
    rookery(f"{SWEEP} -o one.h5")
    assert on_each_rank(3, f"i=$((r % 2 + 1)); {PROGRAM} {SWEEP} -j 1 --shard $i/2 -o s$i.h5").returncode == 0
    rookery("merge s1.h5 s2.h5 -o all.h5")
    assert content("all.h5") == content("one.h5")
    assert [len(table(f"inspect s{i}.h5 --launches")) for i in (1, 2)] == [2, 1]
    assert on_each_rank(2, f"mkdir $r; cd $r; {PROGRAM} {SWEEP} -j 1 -o a.h5").returncode == 0
    assert content("0/a.h5") == content("1/a.h5") == content("one.h5")


def test_ranks_with_different_shards_of_one_archive_are_refused():
    done = on_each_rank(2, f"{PROGRAM} {SWEEP} -j 1 --shard $((r + 1))/2 -o a.h5")
    assert done.returncode == 2 and b"give each its own archive" in done.stderr


def test_killing_the_job_loses_no_saved_run():
    line = f"{SWEEP.replace('--runs 4', '--runs 20')} -j 1 -o"
    with subprocess.Popen(mpirun(3, f"{line} a.h5"), start_new_session=True) as job:
        while not Path("a.h5.journal").exists() or Path("a.h5.journal").stat().st_size < 100_000:
            assert job.poll() is None
            time.sleep(0.002)
        for rank in Path(f"/proc/{job.pid}/task/{job.pid}/children").read_text().split():
            os.kill(int(rank), signal.SIGKILL)
    saved = runs_of("a.h5")
    assert 0 < len(saved) < 3 * 24 * 20
    subprocess.run(mpirun(2, f"{line} a.h5"), check=True, timeout=300)
    assert len(runs_of("a.h5").merge(saved)) == len(saved)
    rookery(line, "whole.h5")
    assert content("a.h5") == content("whole.h5")


def test_a_start_without_mpi_loads_none_of_it():
    assert "libmpi" not in rookery(f"{SWEEP} -o a.h5", env={"LD_DEBUG": "libs"}).stderr


def test_three_shards_merge_into_the_whole_in_any_order():
    rookery(f"{SWEEP} -o one.h5")
    Path("s.toml").write_text(
        "algorithms = 'de,nicsa,cmaes'\nproblems = 'classic,engineering/spring'\n"
        "dimensions = 5\nruns = 4\nbudget = 2000"
    )
    for shard in (1, 2, 3):
        slurm = {"SLURM_ARRAY_TASK_ID": str(shard), "SLURM_ARRAY_TASK_COUNT": "3", "SLURM_CPUS_PER_TASK": "2"}
        path = {"PATH": f"{Path(PROGRAM).parent}:{os.environ['PATH']}"}
        subprocess.run(["bash", SOURCE / "examples/shards.sbatch", "s.toml"], check=True, env=os.environ | slurm | path)
    rookery("merge shard-1.h5 shard-2.h5 shard-3.h5 -o a.h5")
    assert "96 duplicates" in rookery("merge shard-3.h5 shard-1.h5 shard-3.h5 shard-2.h5 -o b.h5").stderr
    assert Path("a.h5").read_bytes() == Path("b.h5").read_bytes()
    assert content("a.h5") == content("one.h5")
    assert len(table("inspect a.h5 --launches")) == 3


def test_conflicts_are_refused():
    line = "run -a de -p classic/f1 --runs 2 --budget"
    for budget, name in [(100, "a"), (100, "b"), (200, "c")]:
        rookery(f"{line} {budget} -o {name}.h5")
    with h5py.File("b.h5", "r+") as file:
        file["curves/de/classic/f1/d30/x"][1, 0] += 1
    assert "seed 2 of de on classic/f1, D = 30 differs" in rookery("merge a.h5 b.h5 -o m.h5", status=2).stderr
    assert "the budget 200, not 100" in rookery("merge a.h5 c.h5 -o m.h5", status=2).stderr
    assert not list(Path().glob("m.h5*"))
