r"""
The `h^*`-vector of a connected positroid's polytope, by a search through its alcoves

An alcove is the cycle of its `n` vertices, as masks. Its neighbour across a facet replaces one
vertex by the sum, modulo 2, of that vertex and the two beside it.
"""

from collections import Counter
from collections.abc import Sequence
from itertools import accumulate, pairwise

from sage_tduality.kernel.diagrams import mask_of
from sage_tduality.kernel.matroids import all_bases


def middle_alcove(bases: Sequence[tuple[int, ...]], n: int) -> tuple[int, ...]:
    r"""
    Return an alcove that touches the mean of the vertices, and so lies in the polytope.

    EXAMPLES::

        sage: from sage_tduality.kernel.ehrhart import middle_alcove
        sage: sorted(middle_alcove([(1,), (2,), (3,)], 3))
        [2, 4, 8]
    """
    uses = Counter(label for basis in bases for label in basis)
    unit = n * len(bases)
    # The partial sums of the mean, each moved a little so that no two differ by an integer.
    sums = [n * total + i % n for i, total in enumerate(accumulate(uses[i] for i in range(n + 1)))]
    return tuple(
        mask_of(
            i for i, (a, b) in enumerate(pairwise(sums), 1) if (a + t) // unit < (b + t) // unit
        )
        for t in sorted(-total % unit for total in sums[1:])
    )


def h_star_vector(w: Sequence[int]) -> list[int]:
    r"""
    Count the alcoves by how many of their neighbours are nearer to a fixed one.

    EXAMPLES::

        sage: from sage_tduality.kernel.ehrhart import h_star_vector
        sage: h_star_vector((3, 4, 5, 1, 2))
        [1, 5, 5]
    """
    n = len(w)
    if n < 3:
        return [1]
    bases = all_bases(w, range(1, n + 1))
    vertices = set(map(mask_of, bases))
    counts: Counter[int] = Counter()
    earlier: dict[tuple[int, ...], int] = {}
    level = {middle_alcove(bases, n): 0}
    while level:
        counts.update(level.values())
        following: dict[tuple[int, ...], int] = {}
        for alcove in level:
            for i in range(n):
                vertex = alcove[i - 1] ^ alcove[i] ^ alcove[i + 1 - n]
                if vertex in vertices:
                    neighbour = (*alcove[:i], vertex, *alcove[i + 1 :])
                    if neighbour not in earlier:
                        following[neighbour] = following.get(neighbour, 0) + 1
        earlier, level = level, following
    return [counts[j] for j in range(max(counts) + 1)]
