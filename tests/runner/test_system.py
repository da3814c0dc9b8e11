"""What the program must not assume about the system around it."""

import os
import pty
import subprocess
from pathlib import Path

import pytest
from program import BUILD, command, content, rookery, runs_of, wait_for_journal

SWEEP = "run -a de -p classic/f1 -d 5 --runs 3 --budget 500"


def into_a_dead_pipe(words, *streams):
    reader, writer = os.pipe()
    os.close(reader)
    with open(writer, "wb") as pipe:
        return subprocess.run(words, **dict.fromkeys(streams, pipe)).returncode


def test_a_sweep_outlives_the_reader_of_its_messages():
    assert into_a_dead_pipe(command(f"{SWEEP} -o a.h5"), "stdout", "stderr") == 0
    assert len(runs_of("a.h5")) == 3
    assert into_a_dead_pipe([BUILD / "bin/own_sweep"], "stderr") == 0


def test_files_are_written_though_nobody_reads_the_tables():
    into_a_dead_pipe(command("audit -a de -d 2 --runs 6 --budget 99 -o audit"), "stdout", "stderr")
    into_a_dead_pipe(command("regress audit/audit.h5 --junit j.xml"), "stdout", "stderr")
    assert Path("audit/report.html").exists() and Path("j.xml").exists()


@pytest.mark.parametrize("closed", [[2], [1, 2], [0, 1, 2]])
def test_closed_streams_let_nothing_into_the_journal(closed):
    def close():
        for descriptor in closed:
            os.close(descriptor)

    rookery(f"{SWEEP} -o whole.h5")
    subprocess.run(command(f"{SWEEP} -o a.h5"), preexec_fn=close, check=True)
    assert content("a.h5") == content("whole.h5")
    with subprocess.Popen(command("run -a de -p classic/f1 --budget 1e15 -o b.h5"), preexec_fn=close) as sweep:
        wait_for_journal("b.h5.journal", 1)
        targets = [os.readlink(f"/proc/{sweep.pid}/fd/{descriptor}") for descriptor in closed]
        sweep.kill()
    assert set(targets) == {"/dev/null"}


def test_a_table_for_a_closed_output_is_an_error():
    done = subprocess.run(command("list algorithms"), stderr=subprocess.PIPE, preexec_fn=lambda: os.close(1))
    assert done.returncode == 1 and b"cannot write the output" in done.stderr


@pytest.mark.parametrize("allowed", [0, 1, 3, 6])
def test_threads_that_cannot_start_give_a_message(allowed):
    Path("few.c").write_text(
        "#define _GNU_SOURCE\n#include <dlfcn.h>\n#include <errno.h>\nstatic _Atomic int started;\n"
        "int pthread_create(void* t, void* a, void* f, void* x) {\n"
        '  int (*create)(void*, void*, void*, void*) = dlsym(RTLD_NEXT, "pthread_create");\n'
        f"  return started++ < {allowed} ? create(t, a, f, x) : EAGAIN;\n}}"
    )
    subprocess.run(["cc", "-shared", "-fPIC", "few.c", "-o", "few.so"], check=True)
    few = {"LD_PRELOAD": "./few.so", "ASAN_OPTIONS": "verify_asan_link_order=0"}
    line = "run -a de -p classic/f1 --runs 40 --budget 20000 -o a.h5"
    message = rookery(f"{line} -j 16", env=few, status=1).stderr
    assert "cannot start a thread" in message and "-j" in message
    rookery(line)
    assert len(runs_of("a.h5")) == 40


def test_ctrl_c_stops_a_shell_loop_of_sweeps():
    endless = " ".join(command("run -a de -p classic/f1 --budget 1e15 -o a.h5"))
    shell, terminal = pty.fork()
    if shell == 0:
        os.execvp("bash", ["bash", "-c", f"for i in 1; do {endless}; touch went_on; done"])
    wait_for_journal("a.h5.journal", 1)
    os.write(terminal, b"\x03")
    os.waitpid(shell, 0)
    assert b"To resume" in os.read(terminal, 9999)
    assert Path("a.h5").exists() and not Path("went_on").exists()
