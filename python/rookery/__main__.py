"""The program, with Python plug-ins: ``python -m rookery COMMAND``."""

import os
import signal
import sys
from typing import NoReturn

from rookery import _core, _workers


def main() -> NoReturn:
    words = sys.argv[1:]
    # The program deals with these itself, and Python's handlers would never get their turn.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    if words[:1] == ["worker"]:
        _workers.become_one()
    sys.exit(_core.run_program([os.fsencode(word) for word in words]))


if __name__ == "__main__":
    main()
