import os
import sys

from program import BUILD

sys.path.insert(0, str(BUILD.resolve() / "python"))
os.environ |= {"PYTHONPATH": sys.path[0], "ROOKERY_PYTHON": sys.executable, "MPLBACKEND": "agg"}
