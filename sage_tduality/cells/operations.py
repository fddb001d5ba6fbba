r"""
New cells from old ones, by the operations on matroids
"""

from __future__ import annotations

from typing import Any

from sage_tduality.cells.base import CellBase, Kind
from sage_tduality.kernel import matroids, permutations
from sage_tduality.reading.arguments import as_integer, as_label_or_labels, as_size, brief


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

    def reflect(self: Kind) -> Kind:
        r"""
        Return the cell with each label `i` of its positroid renamed `n + 1 - i`.

        The permutation is renamed in that way, and inverted.

        EXAMPLES::

            sage: from sage_tduality import DecoratedPermutation
            sage: DecoratedPermutation([2, 3, 1, -4]).reflect()
            [-1, 3, 4, 2]
        """
        return self._from_signed(permutations.reflect(self._signed()))

    def delete(self: Kind, X: Any) -> Kind:
        r"""
        Return the cell of the positroid without ``X``, with the other labels renamed in order.

        INPUT:

        - ``X`` -- a label, or a collection of labels

        EXAMPLES::

            sage: from sage_tduality import LeDiagrams
            sage: LeDiagrams(2, 5).top_cell().delete(2)
            Le diagram of type (2, 4): ++/++
        """
        labels = as_label_or_labels(X, self._type()[1], "X")
        return self._from_signed(matroids.delete(self._signed(), labels))

    def contract(self: Kind, X: Any) -> Kind:
        r"""
        Return the cell of the positroid with ``X`` contracted, and the rest renamed in order.

        INPUT:

        - ``X`` -- a label, or a collection of labels

        EXAMPLES::

            sage: from sage_tduality import LeDiagrams
            sage: LeDiagrams(3, 6).top_cell().contract([2, 5])
            Le diagram of type (1, 4): +++
        """
        labels = as_label_or_labels(X, self._type()[1], "X")
        return self._from_signed(matroids.contract(self._signed(), labels))

    def direct_sum(self: Kind, other: CellBase) -> Kind:
        r"""
        Return the cell that has this one on its first labels, and ``other`` on the rest.

        INPUT:

        - ``other`` -- a cell of any kind

        EXAMPLES::

            sage: from sage_tduality import DecoratedPermutation, LeDiagram
            sage: DecoratedPermutation([2, 1]).direct_sum(LeDiagram("++", n=3))
            [2, 1, 4, 5, 3]
        """
        if not isinstance(other, CellBase):
            raise TypeError(f"expected a cell, such as a Positroid, not {brief(other)}")
        as_size(self.size() + other.size())
        return self._from_signed(permutations.direct_sum(self._signed(), other._signed()))
