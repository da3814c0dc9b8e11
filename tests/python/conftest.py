import os
import sys

from program import BUILD

# Each worker imports NumPy, which takes five times as long without cached bytecode. The cache stays out of the source.
sys.pycache_prefix = os.environ["PYTHONPYCACHEPREFIX"] = str(BUILD.resolve() / "pycache")
sys.dont_write_bytecode = False
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)

sys.path.insert(0, str(BUILD.resolve() / "python"))
os.environ |= {"PYTHONPATH": sys.path[0], "ROOKERY_PYTHON": sys.executable, "MPLBACKEND": "agg"}
