r"""
The recursion of Britto, Cachazo, Feng and Witten, on permutations

It gives the cells of type `(k+2, n)` of the momentum amplituhedron, each with its derivation.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import comb
from typing import NamedTuple

from sage_tduality.kernel import permutations
from sage_tduality.kernel.permutations import Signed


class Derivation(NamedTuple):
    r"""
    A cell, and the two that were joined to make it. Without ``right``, one label was added.

    EXAMPLES::

        sage: from sage_tduality.kernel.bcfw import derivations
        sage: [(step.w, step.left.w) for step in derivations(4, 0)]
        [((3, 4, 1, 2), (3, 1, 2))]
    """

    w: Signed
    k: int
    left: Derivation | None = None
    right: Derivation | None = None


def number_of_cells(n: int, k: int) -> int:
    r"""
    Return the number of cells that the recursion gives, a Narayana number.

    EXAMPLES::

        sage: from sage_tduality.kernel.bcfw import number_of_cells
        sage: number_of_cells(14, 5)
        19404
    """
    return comb(n - 3, k) * comb(n - 3, k + 1) // (n - 3)


def _join(left: Sequence[int], right: Sequence[int]) -> Signed:
    j, n = len(left) - 1, len(left) + len(right) - 2
    w = [right[0] + j - 1 if value > j else value for value in left[:j]]
    w += [value + j - 1 if value > 1 else left[j] for value in right[1:]]
    first, last = w.index(1), w.index(n)
    w[first], w[last] = n, 1
    return tuple(w)


def derivations(n: int, k: int) -> Iterator[Derivation]:
    r"""
    Iterate over the cells, for `0 \leq k \leq n - 4`.

    EXAMPLES::

        sage: from sage_tduality.kernel.bcfw import derivations
        sage: [step.w for step in derivations(6, 1)]
        [(4, 5, 6, 2, 1, 3), (4, 6, 5, 1, 2, 3), (3, 5, 6, 1, 2, 4)]
    """
    known = {(3, 0): [Derivation((3, 1, 2), 0)]}

    def listed(size: int, rank: int) -> list[Derivation]:
        if (size, rank) not in known:
            known[size, rank] = list(generate(size, rank))
        return known[size, rank]

    def exists(size: int, rank: int) -> bool:
        return rank <= max(size - 4, 0)

    def generate(size: int, rank: int) -> Iterator[Derivation]:
        for left in listed(size - 1, rank) if exists(size - 1, rank) else ():
            yield Derivation(_join(left.w, (2, 3, 1)), rank, left)
        for j in range(2, size - 2):
            for part in range(rank):
                sides = (j + 1, part), (size - j + 1, rank - 1 - part)
                for left in listed(*sides[0]) if exists(*sides[0]) and exists(*sides[1]) else ():
                    for right in listed(*sides[1]):
                        yield Derivation(_join(left.w, right.w), rank, left, right)

    return generate(n, k)


def standard_cell(w: Sequence[int]) -> Signed:
    r"""
    Return the standard cell for `m = 4`: two steps of T-duality, and a rotation back by two.

    EXAMPLES::

        sage: from sage_tduality.kernel.bcfw import standard_cell
        sage: standard_cell((4, 5, 6, 2, 1, 3))
        (2, 3, 4, 6, 5, 1)
    """
    return tuple([(value - 3) % len(w) + 1 for value in w])


def moved(w: Signed, turn: int, is_reflected: bool) -> Signed:
    r"""
    Return a cell reflected, if that is asked for, and then rotated.

    EXAMPLES::

        sage: from sage_tduality.kernel.bcfw import moved
        sage: moved((2, 1, 3), 1, True)
        (3, 2, 1)
    """
    w = permutations.reflect(w) if is_reflected else w
    return permutations.rotate(w, turn) if turn else w
