r"""
What a parent holds, and what an enumeration order offers
"""

from collections.abc import Iterator
from typing import Any, NamedTuple, Protocol


class Family(NamedTuple):
    r"""
    A size, an optional rank and the filters: all that defines a parent but its kind.

    EXAMPLES::

        sage: from sage_tduality.enumeration.family import Family
        sage: Family(8, 3, loopless=True)
        Family(n=8, k=3, loopless=True, coloopless=False, dimension=None, shape=None)
    """

    n: int
    k: int | None = None
    loopless: bool = False
    coloopless: bool = False
    dimension: int | None = None
    shape: tuple[int, ...] | None = None

    def ranks(self) -> range:
        r"""
        Return the ranks of the family, leaving out those that cannot hold the shape.

        EXAMPLES::

            sage: from sage_tduality.enumeration.family import Family
            sage: Family(2).ranks(), Family(5, 2).ranks()
            (range(0, 3), range(2, 3))
        """
        if self.k is not None:
            return range(self.k, self.k + 1)
        shape = self.shape or ()
        return range(len(shape), self.n - max(shape, default=0) + 1)

    def by_rank(self) -> list["Family"]:
        r"""
        Split into a family for each of :meth:`ranks`.

        EXAMPLES::

            sage: from sage_tduality.enumeration.family import Family
            sage: [part.k for part in Family(5, shape=(2, 1)).by_rank()]
            [2, 3]
        """
        return [self._replace(k=k) for k in self.ranks()]


class Order(Protocol):
    r"""
    An enumeration order on kernel data: signed permutations or diagrams.

    EXAMPLES::

        sage: from sage_tduality.enumeration.family import Family
        sage: from sage_tduality.enumeration.lexicographic import LexicographicOrder
        sage: order = LexicographicOrder(Family(3))
        sage: order.rank(order.unrank(7))
        7
    """

    def unrank(self, position: int) -> Any:
        r"""
        Return the member at a position that is in range.

        EXAMPLES::

            sage: from sage_tduality import DecoratedPermutations
            sage: DecoratedPermutations(2)._catalogue.order.unrank(0)
            (1, 2)
        """

    def rank(self, member: Any) -> int:
        r"""
        Return the position of a member.

        EXAMPLES::

            sage: from sage_tduality import DecoratedPermutations
            sage: DecoratedPermutations(2)._catalogue.order.rank((2, 1))
            4
        """

    def iterate(self, start: int) -> Iterator[Any]:
        r"""
        Iterate from ``start``, which is in range or zero, without visiting what precedes it.

        EXAMPLES::

            sage: from sage_tduality import DecoratedPermutations
            sage: list(DecoratedPermutations(2)._catalogue.order.iterate(4))
            [(2, 1)]
        """
