r"""
New cells from old ones, by the operations on matroids
"""

from __future__ import annotations

from sage_tduality.cells.base import CellBase, Kind
from sage_tduality.kernel import permutations
from sage_tduality.reading.arguments import as_integer


class Operations(CellBase):
    r"""
    The operations on positroids, which every kind of cell answers in its own kind.

    EXAMPLES::

        sage: from sage_tduality import DecoratedPermutation
        sage: DecoratedPermutation([2, 3, 1]).dual()
        [3, 1, 2]
    """

    def dual(self: Kind) -> Kind:
        r"""
        Return the cell of the dual matroid, of type `(n - k, n)`.

        EXAMPLES::

            sage: from sage_tduality import DecoratedPermutation
            sage: DecoratedPermutation([2, 3, 1, -4]).dual()
            [3, 1, 2, 4]
        """
        return self._from_signed(permutations.dual(self._signed()))

    def rotate(self: Kind, r: int = 1) -> Kind:
        r"""
        Return the cell with each label `i` renamed `i + r`, cyclically.

        EXAMPLES::

            sage: from sage_tduality import DecoratedPermutation
            sage: DecoratedPermutation([2, 1, -3]).rotate()
            [-1, 3, 2]
        """
        return self._from_signed(permutations.rotate(self._signed(), as_integer(r, "r")))
