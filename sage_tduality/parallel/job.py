r"""
The work on one range of positions, in whichever process it lands
"""

from __future__ import annotations

import os
import pickle
import sys
import threading
import time
import traceback
from collections import Counter
from collections.abc import Callable
from secrets import randbits
from typing import Any, NamedTuple

from sage.misc.randstate import seed

from sage_tduality.parallel.streams import Streams, new_seed


class Outcome(NamedTuple):
    r"""
    The counts of one range. If it stopped early, where it did, and the report of any exception.

    EXAMPLES::

        sage: from sage_tduality import LeDiagrams
        sage: from sage_tduality.parallel.job import Job
        sage: Job(LeDiagrams(2), lambda D: D.rank() < 1, True)(0, 5).stopped_at
        1
    """

    counts: Counter[Any]
    cells: int
    seconds: float
    stopped_at: int | None = None
    report: str = ""
    error: Exception | None = None


class _Process:
    """What the jobs of one process share."""

    pid = os.getpid()
    # Sage has one random state for all threads, so their ranges take turns.
    turn = threading.RLock()


def forget_the_parent() -> None:
    r"""
    Drop what a forked process must not share. In any other process, do nothing.

    EXAMPLES::

        sage: from sage_tduality.parallel.job import forget_the_parent
        sage: forget_the_parent()
    """
    if _Process.pid == os.getpid():
        return
    _Process.pid, _Process.turn = os.getpid(), threading.RLock()
    if interfaces := sys.modules.get("sage.interfaces.quit"):
        interfaces.invalidate_all()
        for reference in interfaces.expect_objects:
            # Long input goes through this file, which Sage does not count as part of a session.
            getattr(reference(), "__dict__", {}).pop("_Expect__local_tmpfile", None)
    # Python reseeds its own generator after a fork, but NumPy does not.
    if numpy_random := sys.modules.get("numpy.random"):
        numpy_random.seed()
    # Sage seeds these two only for its own use of them.
    if pari := sys.modules.get("sage.libs.pari"):
        pari.pari.setrand(randbits(62) + 1)
    if gap := sys.modules.get("sage.libs.gap.libgap"):
        for source in "GlobalMersenneTwister", "GlobalRandomSource":
            gap.libgap.Reset(gap.libgap.get_global(source), randbits(28))


class Job:
    r"""
    A function to run on ranges of a parent. It can be pickled, even if the function is a lambda.

    EXAMPLES::

        sage: from sage_tduality import LeDiagrams
        sage: from sage_tduality.parallel.job import Job
        sage: loads(dumps(Job(LeDiagrams(2), lambda D: D.rank(), False)))(0, 3).counts
        Counter({1: 2, 0: 1})
    """

    def __init__(self, parent: Any, function: Callable[[Any], Any], is_search: bool) -> None:
        self._parts = parent, function, is_search, new_seed()
        self._pickled: bytes | None = None
        self._home = os.getpid()
        self._turn = threading.Lock()
        self._is_stopped = False

    def __getstate__(self) -> bytes:
        from sage_tduality.parallel.sending import dumps

        if self._pickled is None:
            try:
                self._pickled = dumps(self._parts)
            except (pickle.PicklingError, TypeError) as error:
                raise TypeError(
                    f"the function, or something that it names, cannot be sent to a worker "
                    f"({error}); create that inside the function, or use processes="
                ) from error
        return self._pickled

    def __setstate__(self, pickled: bytes) -> None:
        self._pickled = pickled

    def stop(self) -> None:
        r"""
        Wait for the thread of this process that is at work, if any, and let no other start.

        EXAMPLES::

            sage: from sage_tduality import LeDiagrams
            sage: from sage_tduality.parallel.job import Job
            sage: job = Job(LeDiagrams(2), str, False); job.stop()
            sage: job(0, 3).cells
            0
        """
        self._is_stopped = True
        with self._turn:
            pass

    def __call__(self, start: int, stop: int) -> Outcome:
        forget_the_parent()
        if not hasattr(self, "_parts"):
            with _Process.turn, seed(0):
                return _run(pickle.loads(self._pickled or b""), start, stop, is_remote=True)
        with self._turn, seed(0):
            stop = start if self._is_stopped else stop
            return _run(self._parts, start, stop, self._home != os.getpid())


def _run(parts: tuple[Any, ...], start: int, stop: int, is_remote: bool) -> Outcome:
    parent, function, is_search, run_seed = parts
    call = Streams(function, run_seed).call
    counts: Counter[Any] = Counter()
    began = time.perf_counter()
    for position, cell in enumerate(parent.iterator_range(start, stop), start):
        try:
            if not is_search:
                counts[call(cell, position)] += 1
            elif not call(cell, position):
                return Outcome(counts, position - start, 0, position)
        except Exception as error:
            report = f"{type(error).__name__}: {error}"
            if not is_remote:
                return Outcome(counts, position - start, 0, position, report, error)
            # Not every exception can be pickled, so a worker sends only its text.
            report += f"\n\n{traceback.format_exc()}"
            return Outcome(counts, position - start, 0, position, report)
    return Outcome(counts, stop - start, time.perf_counter() - began)
