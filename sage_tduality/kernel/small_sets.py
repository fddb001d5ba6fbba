r"""
Tables of the sets of small labels, by their bit masks

Exhaustive work has a small `n`, and meets the same few sets again and again.
"""

from functools import cache

#: The largest label that the tables are used for, which bounds their size.
SMALL = 12


@cache
def descending(mask: int) -> tuple[int, ...]:
    r"""
    Return the positions of the set bits of ``mask``, from the largest down.

    EXAMPLES::

        sage: from sage_tduality.kernel.small_sets import descending
        sage: descending(22r)
        (4, 2, 1)
    """
    return tuple(label for label in range(mask.bit_length(), -1, -1) if mask >> label & 1)


@cache
def as_set(mask: int) -> frozenset[int]:
    r"""
    Return the positions of the set bits of ``mask``, as a set.

    EXAMPLES::

        sage: from sage_tduality.kernel.small_sets import as_set
        sage: as_set(22r)
        frozenset({1, 2, 4})
    """
    return frozenset(reversed(descending(mask)))
