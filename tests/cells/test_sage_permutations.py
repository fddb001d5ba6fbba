"""Our decorated permutations shadow Sage's, so they must stand in for them."""

from copy import copy

import pytest
from sage.combinat import decorated_permutation as sage

from sage_tduality import DecoratedPermutation, DecoratedPermutations, LeDiagram, LeDiagrams


@pytest.mark.parametrize("n", range(5))
def test_same_elements_as_sage(n):
    P, theirs = DecoratedPermutations(n), sage.DecoratedPermutations(n)
    assert isinstance(P, sage.DecoratedPermutations) and P.cardinality() == theirs.cardinality()
    assert list(map(list, sorted(P))) == sorted(map(list, theirs))
    for other in theirs:
        pi = DecoratedPermutation(other)
        assert isinstance(pi, sage.DecoratedPermutation)
        assert pi == other and other == pi and not pi != other and not other != pi  # noqa: SIM202
        assert other in P and pi in theirs and other not in LeDiagrams(n)
        assert theirs(pi) == other and theirs(pi).parent() is theirs and P(other) == pi
        assert LeDiagram(other) == pi.to_le_diagram()
        assert pi.to_signed_permutation() == other.to_signed_permutation()
        assert hash(pi) == (hash(other) if type(other).__hash__ else hash(tuple(other)))


def test_different_cells_are_unequal_both_ways():
    ours, theirs = DecoratedPermutation([1, -2]), sage.DecoratedPermutation([-1, 2])
    assert ours != theirs and theirs != ours


def test_an_edited_copy_keeps_nothing_of_the_original():
    pi = DecoratedPermutation([1, 2, 3])
    with pytest.raises(ValueError, match="immutable"):
        pi[0] = -1
    with pi.clone() as edited:
        edited[0], edited[1] = 2, 1
    assert (edited.type(), edited.dimension(), list(pi)) == ((1, 3), 1, [1, 2, 3])
    assert edited.parent() is DecoratedPermutations(1, 3)
    assert hash(edited) == hash((2, 1, 3))


def test_a_broken_copy_is_refused_everywhere():
    broken = copy(DecoratedPermutation([1, 2]))
    broken[0] = 2
    for use in broken.dimension, broken.t_dual, broken.check, lambda: LeDiagram(broken):
        with pytest.raises(ValueError, match="repeated"):
            use()
    assert broken not in DecoratedPermutations(2)


def test_a_broken_element_of_sage_is_refused():
    broken = copy(sage.DecoratedPermutation([1, 2]))
    broken[0] = 2
    for convert in DecoratedPermutation, LeDiagram, DecoratedPermutations(2):
        with pytest.raises(ValueError, match="repeated"):
            convert(broken)
