import subprocess
import sys
from pathlib import Path

import pytest
from program import SOURCE


@pytest.mark.parametrize(
    ("file", "header", "status"),
    [
        ("runner/plan/a.cpp", "runner/archive/b.hpp", 0),
        ("runner/plan/a.cpp", "runner/execute/b.hpp", 1),
        ("problems/a.hpp", "algorithms/b.hpp", 1),
        ("api/a.cpp", "runner/cli/b.hpp", 1),
        ("runner/unlisted/a.cpp", "core/b.hpp", 1),
    ],
)
def test_the_order_of_folders_is_checked(file, header, status):
    Path(file).parent.mkdir(parents=True)
    Path(file).write_text(f'#include "{header}"\n')
    assert subprocess.run([sys.executable, SOURCE / "tools/check_layers.py"]).returncode == status
