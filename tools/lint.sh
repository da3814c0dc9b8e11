#!/usr/bin/env bash
# Checks the format, lint and types of all code. `make lint` prepares build/ for it.
set -euo pipefail
cd "$(dirname "$0")/.."

files() { git ls-files --cached --others --exclude-standard "$@"; }

files '*.cpp' '*.hpp' | xargs clang-format-19 --dry-run --Werror
ruff format --check --quiet .
ruff check --quiet .
files '*.py' ':!tests' | xargs mypy
python3 tools/check_layers.py
python3 tools/tidy.py build "${1:-$(nproc)}"
