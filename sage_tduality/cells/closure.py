r"""
The closure order on cells
"""

from __future__ import annotations

from sage.rings.integer import Integer

from sage_tduality.cells.base import CellBase, Kind
from sage_tduality.kernel import closure


class ClosureOrder(CellBase):
    r"""
    The methods that compare a cell with those in its boundary.

    EXAMPLES::

        sage: from sage_tduality import DecoratedPermutation
        sage: DecoratedPermutation([2, 1]).lower_covers()
        [[-1, 2], [1, -2]]
    """

    def lower_covers(self: Kind) -> list[Kind]:
        r"""
        Return the cells of one dimension less in the closure of this one.

        EXAMPLES::

            sage: from sage_tduality import DecoratedPermutation
            sage: DecoratedPermutation([2, 3, 1]).lower_covers()
            [[1, 3, 2], [2, 1, 3], [3, 2, 1]]
        """
        return [self._from_signed(w) for w in sorted(closure.covers(self._signed(), upward=False))]

    def upper_covers(self: Kind) -> list[Kind]:
        r"""
        Return the cells of one dimension more that have this one in their closure.

        EXAMPLES::

            sage: from sage_tduality import DecoratedPermutation
            sage: DecoratedPermutation([-1, 2, 3]).upper_covers()
            [[2, 1, 3], [3, 2, 1]]
        """
        return [self._from_signed(w) for w in sorted(closure.covers(self._signed(), upward=True))]

    def is_in_closure_of(self, other: CellBase) -> bool:
        r"""
        Return whether every basis of this cell is a basis of ``other``, in polynomial time.

        INPUT:

        - ``other`` -- a cell of any kind, with the same `n`

        EXAMPLES::

            sage: from sage_tduality import DecoratedPermutation, LeDiagram
            sage: DecoratedPermutation([2, 1, 3]).is_in_closure_of(LeDiagram("++", n=3))
            True
        """
        self._require_same_size(other)
        same_type = self._type() == other._type()
        return same_type and closure.is_in_closure(self._signed(), other._signed())

    def cells_in_closure(self: Kind) -> list[Kind]:
        r"""
        Return the cells in the closure, by increasing dimension and so ending with this one.

        EXAMPLES::

            sage: from sage_tduality import DecoratedPermutation
            sage: DecoratedPermutation([2, 1]).cells_in_closure()
            [[-1, 2], [1, -2], [2, 1]]
        """
        levels = list(closure.closure_levels(self._signed()))
        return [self._from_signed(w) for level in reversed(levels) for w in sorted(level)]

    def closure_f_vector(self) -> list[Integer]:
        r"""
        Return the numbers of cells in the closure, from dimension 0 up to this cell's own.

        EXAMPLES::

            sage: from sage_tduality import Positroids
            sage: Positroids(2, 4).top_cell().closure_f_vector()
            [6, 12, 10, 4, 1]
        """
        return [Integer(len(level)) for level in closure.closure_levels(self._signed())][::-1]
