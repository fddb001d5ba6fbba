r"""
A random stream for each cell, so that no result depends on how the cells were shared out

Seeding Sage takes half a millisecond, which is far more than most statistics do. So cells run on
a decoy stream until one is seen to draw from it. That cell is run again on its own stream, and
the rest of its range gets theirs from the start.
"""

from collections.abc import Callable
from typing import Any

from sage.misc.randstate import current_randstate, randstate, set_random_seed


def new_seed() -> int:
    r"""
    Return the seed of one run. It follows ``set_random_seed``.

    EXAMPLES::

        sage: from sage_tduality.parallel.streams import new_seed
        sage: new_seed() != new_seed()
        True
    """
    return current_randstate().python_random().getrandbits(128) | 1 << 128


class Streams:
    r"""
    Calls of ``function`` that draw from the stream of their position.

    They replace Sage's random state, which the caller has to restore.

    EXAMPLES::

        sage: from sage_tduality.parallel.streams import Streams
        sage: first, second = (Streams(lambda cell: random(), 1) for _ in range(2))
        sage: first.call(None, 7) == second.call(None, 7) != second.call(None, 8)
        True
    """

    def __init__(self, function: Callable[[Any], Any], seed: int) -> None:
        self._function, self._seed = function, seed
        self._decoy: Any = None
        self._twin: Any = None
        self._is_first = True

    def call(self, cell: Any, position: int) -> Any:
        r"""
        Return what the function gives on ``cell``, with the stream of ``position``.

        EXAMPLES::

            sage: from sage_tduality.parallel.streams import Streams
            sage: Streams(abs, 1).call(-3, 0)
            3
        """
        if self._decoy is not None:
            try:
                value = self._function(cell)
            except Exception:
                if self._is_untouched():
                    raise
            else:
                if self._is_untouched():
                    return value
            self._decoy = None
        seed = self._seed + position
        set_random_seed(seed)
        if not self._is_first:
            return self._function(cell)
        self._is_first = False
        self._decoy, self._twin = current_randstate(), randstate(seed)
        value = self._function(cell)
        if not self._is_untouched():
            self._decoy = None
        return value

    def _is_untouched(self) -> bool:
        # Every generator of Sage's takes its own seed from this one when it is first used.
        return current_randstate() is self._decoy and (
            self._decoy.c_random() == self._twin.c_random()
        )
