"""What programs print besides their answers, and how they print numbers."""

import math
import random
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest
from program import require, rookery, runs_of
from simulators import PYTHON, assert_values_belong_to_points, evaluate, failure, stored, stream, sweep

SPELLINGS = {
    "1.5D+00": 1.5,
    "-.25d-2": -0.0025,
    "3.6-100": 3.6e-100,
    "-0.36+101": -0.36e101,
    "1.0Q+02": 100,
    "1e-400": 0,
    "4.9406564584124654-324": 5e-324,
    "-1e400": -math.inf,
    "1" + "0" * 400 + "e-10": math.inf,
    "0." + "0" * 400 + "1e10": 0,
    "1.0E+99999999999999999999": math.inf,
    "+Infinity": math.inf,
    "-1.#INF00": -math.inf,
    "1.#INF00e+000": math.inf,
    "-1.#IND": math.nan,
    "1.#QNAN": math.nan,
    "-nan(ind)": math.nan,
    "NA": math.nan,
    "[1] NA": math.nan,
    "**********": math.nan,
    "[1] 2.5": 2.5,
    '[1] "2.5"': 2.5,
    "[7]": 7,
    "np.float64(0.1)": 0.1,
    "0x1.8p+1": 3,
    "1.5f0": 1.5,
    "2.5*^-7": 2.5e-7,
    "\t 2.5,\r": 2.5,
    "\x1b[1;32m2.5\x1b[0m": 2.5,
    "\ufeff2.5": 2.5,
    "10%\r99%\r2.5": 2.5,
}


def read_back(texts):
    Path("texts").write_bytes("\0".join(texts).encode())
    stream(
        "sys.stdout.buffer.write(texts[int(x[0])] + b'\\n')", start="texts = open('texts', 'rb').read().split(b'\\0')"
    )
    return evaluate("".join(f"{i} 0\n" for i in range(len(texts))))


def test_numbers_are_read_as_other_languages_print_them():
    np.testing.assert_array_equal(read_back(list(SPELLINGS)), list(SPELLINGS.values()))


def test_every_spelling_of_a_double_reads_back_to_the_bit():
    generator = random.Random(1)
    numbers = [generator.uniform(-10, 10) * 10.0 ** generator.randint(-320, 307) for _ in range(300)]
    spellings = [
        repr,
        float.hex,
        lambda number: f"{number:.16E}".replace("E", "D"),
        lambda number: (text := f"{number:.16E}").replace("E", "E" if text[-4] == "E" else ""),
    ]
    assert read_back([spell(number) for spell in spellings for number in numbers]) == numbers * len(spellings)


def test_a_fortran_program_near_its_optimum():
    require(shutil.which("gfortran"), "gfortran is not installed")
    Path("f.f90").write_text(
        "double precision x(2)\ndo\nread (*, *, end=9) n\ndo i = 1, n\nread (*, *) x\n"
        "write (*, '(ES24.16)') 1d-200 * x(1)\nend do\nflush (6)\nend do\n9 print *, 'done'\nstop 3\nend\n"
    )
    subprocess.run(["gfortran", "f.f90", "-o", "f"], check=True)
    sweep(["./f"])
    rookery("run s.toml -o a.h5")
    assert runs_of("a.h5").best_value[0] == 1e-200 * stored("x")[0, 0]


@pytest.mark.parametrize(
    "program",
    [
        {"start": "print('*' * 60, 'Solver 4.2', '2024-01-05', '12:30', '1.2.3', '*** hello ***', sep='\\n')"},
        {"start": "print('Waiting for a licence', flush=True); time.sleep(0.8)"},
        {"answer": "print('step 1'); print(1, 0.5); print(f); print('done')"},
        {"end": "print('Bye'); print(24); sys.exit(3)"},
        {"end": "sys.stdout.flush(); os.abort()"},
        {"end": "while True: print(1)"},
        {"start": "print(2024)", "keys": "skip_lines = 1"},
        {"answer": "print(7); print(f'{f:.17e}')", "keys": "ignore = '^[0-9]+$'"},
        {"answer": "print(7); print('step 2, f =', f, 'kg')", "keys": "marker = 'f ='"},
        {"answer": "print('RESULT'); print(f); print(7)", "keys": "marker = 'RESULT'"},
        {"answer": "print(f); print('x> ', end='')", "start": "print('x> x> ', end='')", "keys": "marker = 'x>'"},
        {"flush": "pass", "keys": "input = 'batch'"},
        {"answer": "print(end=f'\\n{f}')", "end": "sys.exit(1)", "keys": "input = 'batch'"},
    ],
    ids=str,
)
def test_other_output_does_no_harm(program):
    stream(**program)
    assert_values_belong_to_points()


@pytest.mark.parametrize(
    ("answer", "keys"),
    [
        ("print(f, -1, -2, -3, sep=',')", ""),
        ("print(f, -1, -2); print(-3)", ""),
        ("print('[1]', f, -1); print('[3]', -2, -3)", ""),
        ("print(7); print([f, -1, -2, -3])", ""),
        ("print(f, '-1.0E+00-2.0E+00-3.0E+00')", ""),
        ("print(f'cost={f} g1=-1 g2: -2\\n g3 = -3 seconds = 4')", "marker = 'cost'"),
    ],
)
def test_an_answer_with_constraints_may_be_wrapped_or_labelled(answer, keys):
    stream(answer, f"constraints = 3\n{keys}")
    assert_values_belong_to_points()
    assert stored("constraints").tolist() == [[-1, -2, -3]]


@pytest.mark.parametrize(
    ("program", "reason"),
    [
        ({"start": "print(2024)"}, "marker, ignore or skip_lines"),
        ({"start": "print('*****')"}, "marker, ignore or skip_lines"),
        ({"answer": "print(x[0]); print(f)"}, "marker, ignore or skip_lines"),
        # The answer that is left over comes late.
        (
            {
                "start": "n = 0",
                "answer": "n += 1; n == 17 and print(7); n == 24 and time.sleep(0.3); print(f, flush=True)",
            },
            "marker, ignore or skip_lines",
        ),
        ({"answer": "print(str(f).replace('.', ','))"}, "in place of 1 number"),
        ({"answer": "print('f =', f)"}, "keys marker"),
        ({"answer": "print('f = lost after 12 steps')", "keys": "marker = 'f ='"}, "after the marker"),
        ({"answer": "print(f)", "keys": "constraints = 1"}, "in place of 2 numbers"),
        ({"flush": "pass"}, "waits for input after 0 of 8 answers: it does not flush"),
        ({"flush": "pass", "keys": "on_failure = 'nan'"}, "does not flush"),
        ({"answer": "_ == 7 and sys.stdin.read(1); print(f, flush=True)"}, "after 7 of 8 answers"),
        ({"answer": "sys.stdin.read()"}, "reads too far ahead"),
        ({"answer": "print(end=f'\\n{f}')"}, "with no newline"),
        ({"answer": "while True: print(chr(10) * 9999)", "budget": 1}, "flooded"),
    ],
    ids=str,
)
def test_doubtful_output_fails_the_run_and_names_a_remedy(program, reason):
    stream(**program)
    assert reason in failure()


def test_a_stall_is_seen_through_a_shell_and_a_pipeline():
    stream(flush="pass")
    sweep(["sh", "-c", f"cat | {' '.join(PYTHON)}"])
    assert "waits for input" in failure()


def test_a_slow_program_behind_a_reader_is_no_stall():
    stream(start="time.sleep(1)")
    sweep(["sh", "-c", f"cat | {' '.join(PYTHON)}"])
    assert_values_belong_to_points()
