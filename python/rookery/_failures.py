"""An exception in users' code, as the text that is stored with a failed run."""

import os
import traceback

from rookery._core import InputError

LONGEST_REASON = 300
LONGEST_TRACEBACK = 3500
PACKAGE = os.path.dirname(__file__) + os.sep


def describe(error: BaseException) -> bytes:
    """One line with the reason, then a blank line and the traceback."""
    summary = traceback.TracebackException.from_exception(error)
    part: traceback.TracebackException | None = summary
    while part is not None:
        part.stack[:] = [frame for frame in part.stack if not frame.filename.startswith((PACKAGE, "<frozen importlib"))]
        part = part.__cause__ or part.__context__
    if isinstance(error, InputError) and not summary.stack:
        return _encoded(str(error))
    reason = " ".join(f"{type(error).__name__}: {summary}".split()).removesuffix(":")
    if len(reason) > LONGEST_REASON:
        reason = reason[:LONGEST_REASON] + "..."
    # A long message must not push the frames out.
    pieces = (piece if len(piece) < 800 else piece[:700] + "...\n" for piece in summary.format())
    text = _encoded("".join(pieces).rstrip())
    if len(text) > LONGEST_TRACEBACK:
        text = b"Traceback (its start is left out):\n" + text[-LONGEST_TRACEBACK:].split(b"\n", 1)[-1]
    return _encoded(reason) + (b"\n\n" + text if summary.stack or isinstance(error, SyntaxError) else b"")


def _encoded(text: str) -> bytes:
    return text.replace("\0", "\\0").encode(errors="backslashreplace")
