import os
import sys
from pathlib import Path

import pytest

# Importing pandas and SciPy takes three times as long without cached bytecode. The cache stays out of the source.
BUILD = Path(os.environ.get("ROOKERY_BUILD", Path(__file__).parent.parent / "build")).resolve()
sys.pycache_prefix = os.environ["PYTHONPYCACHEPREFIX"] = str(BUILD / "pycache")
sys.dont_write_bytecode = False
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)


@pytest.fixture(autouse=True)
def in_a_fresh_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
