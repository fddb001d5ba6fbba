r"""
The choice of algorithms for a family of cells

A *family* is the set of cells that one parent holds. This module alone decides which formula counts
a family, in which order it is listed, and how it is sampled.
"""

from collections.abc import Iterator
from functools import cached_property, lru_cache
from itertools import chain
from random import Random
from typing import Any

from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_element import Polynomial

from sage_tduality.enumeration import counting, sampling
from sage_tduality.enumeration.completions import Completions, require_affordable
from sage_tduality.enumeration.family import Family, Order
from sage_tduality.enumeration.fillings import FillingOrder
from sage_tduality.enumeration.fixed_points import FixedPointOrder
from sage_tduality.enumeration.lexicographic import LexicographicOrder
from sage_tduality.kernel import permutations
from sage_tduality.kernel.diagrams import Diagram
from sage_tduality.kernel.permutations import Signed
from sage_tduality.limits import MAX_N_FOR_DIRECT_DIAGRAMS, MAX_SIZE_FOR_POSITIONS


def _count_fillings(family: Family, degree: int | None) -> list[int]:
    """Count a family with a shape, by dimension up to ``degree``, or in all if that is ``None``."""
    assert family.shape is not None
    rows, columns = len(family.shape), max(family.shape, default=0)
    # Room around the shape adds only fixed points, so the smallest rectangle serves every rank.
    ranks = sum(
        not (part.coloopless and part.k != rows or part.loopless and part.k != part.n - columns)
        for part in family.by_rank()
    )
    return [ranks * ways for ways in _count(family._replace(n=rows + columns, k=rows), degree)]


@lru_cache(maxsize=16)
def _count(family: Family, degree: int | None) -> list[int]:
    assert family.k is not None
    table = Completions(family, degree)
    return [table.count(family.n, family.k, 0, 0, d) for d in range((degree or 0) + 1)]


def dimension_polynomial(family: Family) -> Polynomial:
    r"""
    Return the polynomial that counts the members of ``family`` by dimension.

    EXAMPLES::

        sage: from sage_tduality.enumeration.family import Family
        sage: from sage_tduality.enumeration.catalogue import dimension_polynomial
        sage: dimension_polynomial(Family(4, 2, shape=(2, 1)))
        q^3 + 3*q^2 + 3*q + 1
    """
    ring = ZZ["q"]
    if family.shape is None:
        # The middle ranks come first, so that a size past the limit is refused at once.
        ranks = sorted(family.ranks(), key=lambda k: abs(2 * k - family.n))
        parts = (family._replace(k=k, dimension=None) for k in ranks)
        total = ring.sum(map(counting.count_by_dimension, parts))
    else:
        area = sum(family.shape)
        degree = area if family.dimension is None else min(area, family.dimension)
        total = ring(_count_fillings(family, degree))
    if family.dimension is None:
        return total
    if family.dimension > total.degree():
        return ring.zero()
    return ring(total[family.dimension]).shift(family.dimension)


class Catalogue:
    r"""
    The members of a family, as diagrams if ``of_diagrams`` is true and else as permutations.

    EXAMPLES::

        sage: from sage_tduality.enumeration.catalogue import Catalogue
        sage: from sage_tduality.enumeration.family import Family
        sage: catalogue = Catalogue(Family(3, 1), prefers_diagrams=False)
        sage: catalogue.size, catalogue.of_diagrams
        (7, False)
    """

    def __init__(self, family: Family, prefers_diagrams: bool) -> None:
        self._family = family
        self._has_formula = family.dimension is None and family.shape is None
        self._can_have_tables = False
        is_small = family.n <= MAX_N_FOR_DIRECT_DIAGRAMS
        self.of_diagrams = not self._has_formula or prefers_diagrams and is_small

    @cached_property
    def size(self) -> Integer:
        r"""
        The number of members.

        EXAMPLES::

            sage: from sage_tduality.enumeration.catalogue import Catalogue
            sage: from sage_tduality.enumeration.family import Family
            sage: Catalogue(Family(6, 2, dimension=4), True).size
            90
        """
        family = self._family
        if self._has_formula:
            return counting.count(family)
        if family.dimension is not None:
            return dimension_polynomial(family)(1)
        return Integer(_count_fillings(family, None)[0])

    @cached_property
    def order(self) -> Order:
        r"""
        The enumeration order.

        EXAMPLES::

            sage: from sage_tduality.enumeration.catalogue import Catalogue
            sage: from sage_tduality.enumeration.family import Family
            sage: Catalogue(Family(3, 1), False).order.unrank(6)
            (2, 3, 1)
        """
        family = self._family
        if family.k is not None:
            return FillingOrder(family) if self.of_diagrams else FixedPointOrder(family)
        if self.of_diagrams or family.loopless and family.coloopless:
            return _OrderByRank(family, self.of_diagrams)
        return LexicographicOrder(family)

    def require_positions(self) -> None:
        r"""
        Raise an error if the family is too large for ``rank`` and ``unrank``.

        EXAMPLES::

            sage: from sage_tduality.enumeration.catalogue import Catalogue
            sage: from sage_tduality.enumeration.family import Family
            sage: Catalogue(Family(3000), False).require_positions()
            Traceback (most recent call last):
            ...
            ValueError: positions are limited to n <= 2000, unless k or n - k is small; iteration,
            cardinality() and random_element() have no such limit
        """
        n, k, *_ = self._family
        if n > MAX_SIZE_FOR_POSITIONS and (
            k is None or 4 * k * (n - k) * n > MAX_SIZE_FOR_POSITIONS**3
        ):
            raise ValueError(
                f"positions are limited to n <= {MAX_SIZE_FOR_POSITIONS}, "
                "unless k or n - k is small; "
                "iteration, cardinality() and random_element() have no such limit"
            )
        self.require_tables()

    def require_tables(self) -> None:
        r"""
        Raise an error, before any other work, if the family needs a table that costs too much.

        EXAMPLES::

            sage: from sage_tduality.enumeration.catalogue import Catalogue
            sage: from sage_tduality.enumeration.family import Family
            sage: Catalogue(Family(200, 100, dimension=5000), True).require_tables()
            Traceback (most recent call last):
            ...
            ValueError: this parent is past the limit for tables by dimension or shape; ...
        """
        if not self._has_formula and not self._can_have_tables:
            for part in self._family.by_rank():
                require_affordable(part, part.dimension)
            self._can_have_tables = True

    def is_empty(self) -> bool:
        r"""
        Return whether there is no member.

        EXAMPLES::

            sage: from sage_tduality.enumeration.catalogue import Catalogue
            sage: from sage_tduality.enumeration.family import Family
            sage: Catalogue(Family(3, 0, loopless=True), False).is_empty()
            True
        """
        n, k, loopless, coloopless, *_ = self._family
        if not self._has_formula:
            return next(self.order.iterate(0), None) is None
        if k is None:
            return n == 1 and loopless and coloopless
        return n > 0 and (loopless and k == 0 or coloopless and k == n)

    def sample(self, rng: Random) -> tuple[Signed | Diagram, bool]:
        r"""
        Return a uniform member of a non-empty family, and whether it is given as a diagram.

        EXAMPLES::

            sage: from sage_tduality.enumeration.catalogue import Catalogue
            sage: from sage_tduality.enumeration.family import Family
            sage: from random import Random
            sage: Catalogue(Family(3, 0), False).sample(Random())
            ((1, 2, 3), False)
        """
        if self._has_formula:
            return sampling.sample(self._family, rng), False
        return self.order.unrank(rng.randrange(int(self.size))), True


class _OrderByRank:
    """The members of rank 0, then those of rank 1, and so on."""

    def __init__(self, family: Family, of_diagrams: bool) -> None:
        self._parts = {k: Catalogue(family._replace(k=k), of_diagrams) for k in family.ranks()}
        self._of_diagrams = of_diagrams

    def _locate(self, position: int) -> tuple[list[Catalogue], int]:
        parts = list(self._parts.values())
        while position and position >= parts[0].size:
            position -= int(parts.pop(0).size)
        return parts, position

    def unrank(self, position: int) -> Any:
        return next(self.iterate(position))

    def rank(self, member: Any) -> int:
        k = len(member[1]) if self._of_diagrams else permutations.rank(member)
        earlier = sum(int(part.size) for rank, part in self._parts.items() if rank < k)
        return earlier + self._parts[k].order.rank(member)

    def iterate(self, start: int) -> Iterator[Any]:
        parts, start = self._locate(start)
        return chain.from_iterable(
            part.order.iterate(0 if i else start) for i, part in enumerate(parts)
        )
