r"""
A progress bar for work that turns out to be long
"""

import sys
from collections.abc import Iterable, Iterator
from itertools import chain
from time import monotonic
from typing import Any, TypeVar

_Item = TypeVar("_Item")
_QUIET_SECONDS = 2


def progress_bar(total: int | None, unit: str, wanted: bool | None = None, **options: Any) -> Any:
    r"""
    Return a bar. By default it appears after two seconds, in a terminal or a notebook.

    EXAMPLES::

        sage: from sage_tduality.progress import progress_bar
        sage: with progress_bar(10, "cells") as bar: _ = bar.update(10r)
    """
    # The text bar serves notebooks too: tqdm's widget fails on the ipywidgets of SageMath 9.5.
    from tqdm import tqdm

    style: dict[str, Any] = {"disable": not wanted}
    if wanted is None:
        in_notebook = type(sys.stderr).__module__.startswith("ipykernel")
        # With disable=None, tqdm shows the bar only in a terminal.
        style = {"disable": False if in_notebook else None, "delay": _QUIET_SECONDS}
    known = None if total is None or total >= 2**64 else int(total)
    return tqdm(total=known, unit=f" {unit}", unit_scale=True, **style | options)


def with_progress(items: Iterable[_Item], unit: str, total: int | None = None) -> Iterator[_Item]:
    r"""
    Iterate over ``items``, with a bar once that has taken two seconds.

    EXAMPLES::

        sage: from sage_tduality.progress import with_progress
        sage: list(with_progress("ab", "letters"))
        ['a', 'b']
    """
    iterator, deadline = iter(items), monotonic() + _QUIET_SECONDS
    for done, item in enumerate(iterator):
        if monotonic() > deadline:
            with progress_bar(total, unit, initial=done, delay=0, leave=False) as bar:
                for later in chain([item], iterator):
                    yield later
                    bar.update()
            return
        yield item
