"""Text that lists a single set or cycle looks like a permutation in two pairs of brackets."""

import re

import pytest

from sage_tduality import DecoratedPermutation, Positroid, Positroids

# isort: split
from sage.combinat.permutation import Permutation

from tests import oracles

pytestmark = pytest.mark.filterwarnings("error::UserWarning")


def texts_of(basis):
    """A list of one basis, as Python, Mathematica and LaTeX write it."""
    braced = "{{" + ",".join(map(str, basis)) + "}}"
    escaped = braced.replace("{", r"\{").replace("}", r"\}")
    return str([list(basis)]), str([frozenset(basis)]), braced, f"$B = {escaped}$"


@pytest.mark.parametrize("n", [0, 1, 2, 3, 10])
def test_the_text_of_one_basis_is_read_as_the_list_is(n):
    for basis in oracles.subsets(n)[:: 93 if n == 10 else 1]:
        parents = [Positroids(len(basis), n), *[Positroids(n)] * (len(basis) < n)]
        for P in parents:
            for text in texts_of(basis):
                assert list(P(text).bases()) == [frozenset(basis)] and text in P


@pytest.mark.parametrize("read", [Positroid, Positroids(3)])
@pytest.mark.parametrize("text", ["{{1,2,3}}", "[[1, 2, 3]]", r"$B = \{\{1, 2, 3\}\}$"])
def test_one_basis_with_every_label_could_be_the_identity(read, text):
    with pytest.warns(UserWarning, match=re.escape("use Positroid.from_bases(x, 3)")):
        assert read(text).rank() == 0
    assert Positroid.from_bases(text, 3).rank() == 3


def test_one_cycle_could_be_a_list_of_values():
    text = str(Permutation([3, 1, 2]).cycle_tuples())
    with pytest.warns(UserWarning, match=re.escape("use DecoratedPermutation.from_cycles(x, 3)")):
        assert list(DecoratedPermutation(text)) == [1, 3, 2]
    assert list(DecoratedPermutation.from_cycles(text, 3)) == [3, 1, 2]
    with pytest.raises(ValueError, match="the value 4 is above n = 2"):
        DecoratedPermutation("[(1, 4)]")


@pytest.mark.parametrize(
    "text, w",
    [
        ("{1,2,3}", [1, 2, 3]),
        ('"[1, 2, 3]"', [1, 2, 3]),
        ("[[2, 3, 1]]", [2, 3, 1]),
        ("[[231]]", [2, 3, 1]),
        ("[(3, 1, 2)]", [3, 1, 2]),
        ("{{1,-2,3}}", [1, -2, 3]),
        ("[[-1,-2,-3]]", [-1, -2, -3]),
        ("[[]]", []),
    ],
)
def test_a_permutation_with_one_reading_gives_no_warning(text, w):
    x = Positroid(w)
    assert Positroid(text) == Positroids(len(w))(text) == Positroids(*x.type())(text) == x
