"""Messages and progress, where the user looks: a terminal, a notebook, or whatever stands in for stderr."""

import html
import sys
import time
from typing import Any

from rookery import _core


def in_notebook() -> bool:
    ipython = sys.modules.get("IPython")
    return ipython is not None and hasattr(ipython.get_ipython(), "kernel")


def say(line: str) -> None:
    """A notebook paints stderr as if it were an error."""
    stream = sys.stdout if in_notebook() else sys.stderr
    if stream is not None:
        print(line, file=stream, flush=True)


class Display:
    def __init__(self, quiet: bool) -> None:
        self.quiet = quiet
        # There the library draws its own bar.
        self.is_plain_stderr = sys.stderr is sys.__stderr__ and not in_notebook()
        self._bar: Any = None
        self._next_time = 0.0

    def show(self, mailbox: _core.Mailbox) -> None:
        for line in mailbox.take_messages():
            say(line)
        progress = mailbox.take_progress()
        if progress is None:
            return
        if progress.stage == "stuck":
            say(f"{progress.text} One run has not returned yet; interrupt again to stop waiting for it.")
        elif progress.stage == "running" and not self.quiet and in_notebook() and time.monotonic() > self._next_time:
            self._next_time = time.monotonic() + 0.25
            bar = f'<progress value="{progress.share:.3f}" style="width: 20em"></progress> {html.escape(progress.text)}'
            self._draw({"text/html": bar, "text/plain": progress.text})

    def close(self) -> None:
        if self._bar is not None:
            self._draw({"text/html": "", "text/plain": ""})

    def _draw(self, content: dict[str, str]) -> None:
        if self._bar is None:
            self._bar = sys.modules["IPython.display"].display(content, raw=True, display_id=True)
        else:
            self._bar.update(content, raw=True)
