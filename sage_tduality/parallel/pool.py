r"""
Forked workers that can be stopped at any moment

The pool is loky's, which kills its workers and their children on request. Its pipes carry only
positions and file names: a message that short is written in one piece, so a worker that dies
cannot leave half of one for the pool to wait on.
"""

from __future__ import annotations

import gc
import multiprocessing
import os
import pickle
import signal
import tempfile
import threading
from concurrent.futures import Future, wait
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from cysignals.pysignals import changesignal
from loky import ProcessPoolExecutor, process_executor

from sage_tduality.parallel.job import Job, Outcome, forget_the_parent
from sage_tduality.parallel.sending import dumps

# How long a wait may hold Ctrl-C back.
_SECONDS_PER_WAIT = 0.05


class _Worker:
    """What a worker inherits through the fork, so that the job need not be pickled."""

    job: Job | None = None
    folder = ""


def is_worker() -> bool:
    r"""
    Return whether this process belongs to a pool.

    EXAMPLES::

        sage: from sage_tduality.parallel.pool import is_worker
        sage: is_worker()
        False
    """
    return _Worker.job is not None


def _end_with_the_parent() -> None:
    signal.pthread_sigmask(signal.SIG_BLOCK, signal.valid_signals())
    parent = multiprocessing.parent_process()
    assert parent is not None
    parent.join()
    os._exit(1)


def _start_worker(job: Job, folder: str) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    _Worker.job, _Worker.folder = job, folder
    forget_the_parent()
    threading.Thread(target=_end_with_the_parent, daemon=True).start()
    # loky would take a table of positions for a leak, and replace Sage's handlers of crashes.
    process_executor._MAX_MEMORY_LEAK_SIZE = float("inf")
    os.environ.setdefault("PYTHONFAULTHANDLER", "")
    # Its collections of garbage then leave alone the pages that are shared with the parent.
    gc.freeze()


def _work(start: int, stop: int) -> str:
    assert _Worker.job is not None
    try:
        data = dumps(_Worker.job(start, stop))
    except BaseException as error:
        # Its traceback could be too long for the pipe.
        data = dumps(error)
    descriptor, path = tempfile.mkstemp(dir=_Worker.folder)
    with open(descriptor, "wb") as file:
        file.write(data)
    return path


class _HeldInterrupt:
    """Ctrl-C, held back until a safe moment.

    Left to itself, it could strike while the pool forks or holds a lock, or be lost in code that
    ignores exceptions, as the garbage collector's callbacks do.
    """

    def __init__(self) -> None:
        self._handler, self._signals = ExitStack(), list[int]()

    def hold(self) -> None:
        if threading.current_thread() is threading.main_thread():
            note = changesignal(signal.SIGINT, lambda number, frame: self._signals.append(number))
            self._handler.enter_context(note)

    def release(self) -> None:
        self._handler.close()
        if self._signals:
            self._signals.clear()
            signal.raise_signal(signal.SIGINT)

    def let_through(self) -> None:
        if self._signals:
            try:
                self.release()
            finally:
                self.hold()


class Pool:
    r"""
    Workers for one job. Leaving the ``with`` block, in any way, kills them.

    EXAMPLES::

        sage: from sage_tduality import LeDiagrams
        sage: from sage_tduality.parallel.job import Job
        sage: from sage_tduality.parallel.pool import Pool
        sage: with Pool(Job(LeDiagrams(2), str, False), 2) as pool:
        ....:     pool.result(pool.submit(0, 3)).cells
        3
    """

    def __init__(self, job: Job, processes: int) -> None:
        self._folder = tempfile.TemporaryDirectory(prefix="sage_tduality-")
        self._interrupt = _HeldInterrupt()
        # Forked workers need not start Sage again, and know all that the session knows.
        self._executor = ProcessPoolExecutor(
            processes,
            context=multiprocessing.get_context("fork"),
            initializer=_start_worker,
            initargs=(job, self._folder.name),
        )

    def __enter__(self) -> Pool:
        self._interrupt.hold()
        return self

    def __exit__(self, *exception: Any) -> None:
        try:
            with self._folder:
                self._executor.shutdown(kill_workers=True)
        finally:
            self._interrupt.release()

    def submit(self, start: int, stop: int) -> Future[str]:
        r"""
        Queue a range of positions.

        EXAMPLES::

            sage: from sage_tduality import LeDiagrams
            sage: from sage_tduality.parallel.job import Job
            sage: from sage_tduality.parallel.pool import Pool
            sage: with Pool(Job(LeDiagrams(2), str, False), 2) as pool:
            ....:     pool.submit(0, 3).exception() is None
            True
        """
        return self._executor.submit(_work, start, stop)

    def result(self, future: Future[str]) -> Outcome:
        r"""
        Wait for the outcome of a range.

        EXAMPLES::

            sage: from sage_tduality import LeDiagrams
            sage: from sage_tduality.parallel.job import Job
            sage: from sage_tduality.parallel.pool import Pool
            sage: with Pool(Job(LeDiagrams(2), lambda D: D.size(), False), 2) as pool:
            ....:     pool.result(pool.submit(0, 5)).counts
            Counter({2: 5})
        """
        self._interrupt.let_through()
        while not wait([future], _SECONDS_PER_WAIT).done:
            self._interrupt.let_through()
        path = Path(future.result())
        outcome = pickle.loads(path.read_bytes())
        path.unlink()
        if isinstance(outcome, BaseException):
            raise outcome
        return outcome
