r"""
Running a function on every cell of a parent, on one core or on many

The parent is cut into ranges of positions, sized so that each takes about a second.
Results are taken in the order of the ranges, so the answer does not depend on the executor.
"""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from functools import partial
from operator import methodcaller
from typing import TYPE_CHECKING, Any

from sage_tduality.cells.positions import Positions
from sage_tduality.parallel.job import Job, Outcome
from sage_tduality.progress import progress_bar
from sage_tduality.reading.arguments import as_flag, as_integer, brief

if TYPE_CHECKING:
    from collections.abc import Generator
    from concurrent.futures import Executor

# Long enough to hide a cluster's cost for each task, short enough for progress and early stops.
_SECONDS_PER_RANGE = 1
_MAX_RANGES_IN_FLIGHT = 1024


class CellError(RuntimeError):
    r"""
    The user's function raised an exception on the cell in the attribute ``cell``.

    EXAMPLES::

        sage: from sage_tduality import DecoratedPermutations, census
        sage: try: census(DecoratedPermutations(1), lambda pi: 1 / pi.rank())
        ....: except RuntimeError as error: print(error.cell)
        [1]
    """

    cell: Any


def _in_order(
    total: int,
    submit: Callable[[int, int], Any],
    result: Callable[[Any], Outcome],
    pending: deque[Any],
    is_serial: bool = False,
) -> Generator[Outcome, None, None]:
    """Yield the outcome of each range; ``pending`` holds what ``submit`` gave for the next ones."""
    start, size, window = 0, 1, 1 if is_serial else 2
    while start < total or pending:
        while start < total and len(pending) < window:
            # Shorter ranges near the end keep all the workers busy until then.
            share = size if is_serial else max(1 + (total - start) // 8, size // 16)
            stop = min(start + min(size, share), total)
            pending.append(submit(start, stop))
            start = stop
        outcome = result(pending[0])
        pending.popleft()
        window = 1 if is_serial else min(window + 1, _MAX_RANGES_IN_FLIGHT)
        yield outcome
        affordable = outcome.cells * _SECONDS_PER_RANGE / max(outcome.seconds, 1e-6)
        size = max(1, min((32 if is_serial else 4) * size, int(affordable)))


def _outcomes(
    job: Job, total: int, executor: Executor | None, processes: int
) -> Generator[Outcome, None, None]:
    pending: deque[Any] = deque()
    # Threads could only take turns, and PARI crashes in any but the main one.
    if executor is not None and not isinstance(executor, ThreadPoolExecutor):
        try:
            submit: Any = partial(executor.submit, job)  # type: ignore[call-arg]
            yield from _in_order(total, submit, methodcaller("result"), pending)
        finally:
            for future in pending:
                future.cancel()
            job.stop()
        return
    if processes > 1:
        from sage_tduality.parallel.pool import Pool, is_worker

        # Inside a worker the cores are already taken.
        if not is_worker():
            with Pool(job, processes) as pool:
                yield from _in_order(total, pool.submit, pool.result, pending)
            return
    yield from _in_order(total, job, lambda outcome: outcome, pending, is_serial=True)


def _run(
    parent: Any, function: Any, is_search: bool, executor: Any, progress: Any, processes: Any
) -> Any:
    if not hasattr(parent, "iterator_range"):
        raise TypeError(f"expected a parent such as LeDiagrams(8), not {brief(parent)}")
    if not callable(function):
        raise TypeError(f"expected a function of one cell, not {brief(function)}")
    if processes is not None and executor is not None:
        raise ValueError("give executor= or processes=, not both")
    if executor is not None and not hasattr(executor, "submit"):
        raise TypeError(
            f"expected an executor, not {brief(executor)}; for local workers, give processes="
        )
    processes = 1 if processes is None else as_integer(processes, "processes", 1)
    progress = None if progress is None else as_flag(progress, "progress")
    if isinstance(parent, Positions):
        parent._require_positions()
    total = int(parent.cardinality())
    counts: Counter[Any] = Counter()
    outcomes = _outcomes(Job(parent, function, is_search), total, executor, processes)
    with progress_bar(total, "cells", progress) as bar, closing(outcomes):
        for outcome in outcomes:
            counts.update(outcome.counts)
            bar.update(outcome.cells)
            if outcome.stopped_at is not None:
                cell = parent.unrank(outcome.stopped_at)
                if not outcome.report:
                    return cell
                failure = CellError(
                    f"on {cell!r}, at position {brief(outcome.stopped_at)}, "
                    f"the function raised {outcome.report}"
                )
                failure.cell = cell
                raise failure from outcome.error
    return None if is_search else counts


def census(
    P: Any,
    statistic: Callable[[Any], Any],
    executor: Executor | None = None,
    progress: bool | None = None,
    *,
    processes: int | None = None,
) -> Counter[Any]:
    r"""
    Return a ``Counter`` of the values that ``statistic`` takes on the cells of ``P``.

    INPUT:

    - ``P`` -- a parent
    - ``statistic`` -- a function from cells to hashable values; a lambda will do
    - ``executor`` -- any ``concurrent.futures.Executor``, such as Dask's ``Client.get_executor()``
    - ``progress`` -- whether to show a progress bar; by default, one appears in a terminal or
      a notebook after two seconds
    - ``processes`` -- the number of local processes to use, in place of an executor

    If ``statistic`` raises an exception, a :class:`CellError` names the cell. Each cell has its
    own stream of Sage's random numbers, which follows ``set_random_seed`` whatever the workers.

    EXAMPLES::

        sage: from sage_tduality import LeDiagrams, census
        sage: sorted(census(LeDiagrams(2, 4), lambda D: D.dimension(), processes=2).items())
        [(0, 6), (1, 12), (2, 10), (3, 4), (4, 1)]
    """
    return _run(P, statistic, False, executor, progress, processes)


def counterexample(
    P: Any,
    predicate: Callable[[Any], Any],
    executor: Executor | None = None,
    progress: bool | None = None,
    *,
    processes: int | None = None,
) -> Any:
    r"""
    Return the first cell of ``P`` on which ``predicate`` is false, or ``None``. It stops early.

    The other arguments are those of :func:`census`.

    EXAMPLES::

        sage: from sage_tduality import DecoratedPermutations, LeDiagrams, counterexample
        sage: counterexample(DecoratedPermutations(4), lambda pi: pi.dimension() < 4)
        [3, 4, 1, 2]
        sage: counterexample(LeDiagrams(5), lambda D: D.dual().dimension() == D.dimension()) is None
        True
    """
    return _run(P, predicate, True, executor, progress, processes)
