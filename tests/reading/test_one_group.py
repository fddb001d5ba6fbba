"""Text that lists a single set or cycle looks like a permutation in two pairs of brackets."""

import re
import warnings

import pytest

from sage_tduality import DecoratedPermutation, Positroid, Positroids
from sage_tduality.__main__ import main
from sage_tduality.reading.text.kinds import kind_of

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
@pytest.mark.parametrize("text", ["{{1,2,3}}", "[[1, 2, 3]]", "{(1, 2, 3)}", r"$\{\{1, 2, 3\}\}$"])
def test_one_basis_with_every_label_could_be_the_identity(read, text):
    with pytest.warns(UserWarning, match=re.escape("use Positroid.from_bases(x, 3)")):
        assert read(text).rank() == 0
    assert Positroid.from_bases(text, 3).rank() == 3 and text in Positroids(3, loopless=True)


@pytest.mark.parametrize("text", ["[frozenset({1, 2, 3})]", "((1, 2, 3),)"])
def test_one_basis_with_every_label_in_a_form_that_no_permutation_has(text):
    assert Positroids(3)(text).rank() == 3


def test_quotes_do_not_make_a_list_of_bases():
    assert '"[2, 3, 1]"' not in Positroids(3)


def test_printed_cycles_that_could_be_bases():
    text = str(Permutation([2, 3, 1, 4]).cycle_tuples(singletons=False))
    for call in Positroids(4), Positroids(4).__contains__:
        with pytest.raises(ValueError, match="could be one basis or one cycle"):
            call(text)
    assert Positroids(3, 4)(text).coloops() == {1, 2, 3}
    assert Positroids(4)("[(2,)]").coloops() == {2}
    for n in 2, 3:
        identity = Permutation(range(1, n + 1)).cycle_string(singletons=True)
        with pytest.warns(UserWarning, match="could be bases or cycles"):
            assert Positroids(n)(identity) == Positroids(1, n).top_cell()
        assert Positroids(1, n)(identity) == Positroids(1, n).top_cell()
    assert Positroids(1)("(1)").rank() == 0
    with pytest.warns(UserWarning, match="one cycle|one basis"):
        assert Positroids(3)("[(1, 2, 3)]").rank() == 0


def test_the_command_line_reads_one_group_as_a_permutation(capsys):
    assert main(["[[2 3 1]]"]) == 0 and capsys.readouterr().err == ""
    with warnings.catch_warnings():
        warnings.simplefilter("default")
        assert main(["[(1,3,2)]"]) == 0
    assert capsys.readouterr().err.startswith("warning: x = '[(1,3,2)]' could be")
    assert main(["{{1}}", "--kind", "necklace"]) == 0 and kind_of("[{1}]") != "permutation"


def test_one_cycle_could_be_a_list_of_values():
    text = str(Permutation([3, 1, 2]).cycle_tuples())
    with pytest.warns(UserWarning, match=re.escape("use DecoratedPermutation.from_cycles(x, 3)")):
        assert list(DecoratedPermutation(text)) == [1, 3, 2]
    assert list(DecoratedPermutation.from_cycles(text, 3)) == [3, 1, 2]
    with pytest.warns(UserWarning, match="with labels from 1"):
        assert list(DecoratedPermutation("[(0, 1, 2)]", start=0)) == [1, 2, 3]
    with pytest.raises(ValueError, match="the value 4 is above n = 2"):
        DecoratedPermutation("[(1, 4)]")


@pytest.mark.parametrize(
    "text, w",
    [
        ("{1,2,3}", [1, 2, 3]),
        ('"[1, 2, 3]"', [1, 2, 3]),
        ("[[2, 3, 1]]", [2, 3, 1]),
        ("[[231]]", [2, 3, 1]),
        ("[[12~3]]", [1, -2, 3]),
        ("[[1 2 3\n2 3 1]]", [2, 3, 1]),
        ("[(3, 1, 2)]", [3, 1, 2]),
        ("{{1,-2,3}}", [1, -2, 3]),
        ("[[-1,-2,-3]]", [-1, -2, -3]),
        ("[[]]", []),
    ],
)
def test_a_permutation_with_one_reading_gives_no_warning(text, w):
    x = Positroid(w)
    assert Positroid(text) == Positroids(len(w))(text) == Positroids(*x.type())(text) == x
