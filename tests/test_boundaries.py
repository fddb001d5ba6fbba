"""Both sides of each boundary, each half of each condition, and the numbers in each message."""

import re

import numpy
import pytest

from sage_tduality import (
    Amplituhedron,
    DecoratedPermutation,
    DecoratedPermutations,
    GrassmannNecklace,
    Hypersimplex,
    LeDiagram,
    LeDiagrams,
    PlabicGraph,
    Positroid,
    Positroids,
    TDuality,
    limits,
)
from sage_tduality.reading import matroids as matroid_reader
from sage_tduality.reading.arguments import brief, listing, literal
from sage_tduality.reading.text.kinds import kind_of
from tests.examples import KINDS, cell
from tests.sage_names import sage

# isort: split
from sage.misc.html import html
from sage.misc.sage_input import sage_input

PI = DecoratedPermutation([2, 3, 1])
ARMS = {"o": (0, 0), 1: (0, 1), 2: (1, 0), 3: (-1, 0)}


def cycle(n, kind=DecoratedPermutation):
    return cell([*range(2, n + 1), 1], kind)


def drawn(edges, places, **options):
    return PlabicGraph.from_drawing(edges, places, **options)


@pytest.mark.parametrize("kind", KINDS)
def test_the_last_size_that_is_printed_whole(kind):
    n = limits.MAX_PRINTED_NECKLACE_SIZE if kind is GrassmannNecklace else limits.MAX_PRINTED_SIZE
    assert kind(repr(cycle(n, kind))) == cycle(n, kind)
    assert repr(cycle(n + 1, kind)).endswith(f"and dimension {n}")


@pytest.mark.parametrize(
    "view",
    [LeDiagram, DecoratedPermutation, DecoratedPermutation.chord_diagram]
    + [
        lambda pi, name=name: getattr(LeDiagram(pi), name)()
        for name in ("to_pipe_dream", "l_shapes", "row_algorithm")
    ],
)
def test_the_last_size_that_a_notebook_draws(view):
    drawn, named = (html(view(cycle(limits.MAX_DISPLAYED_SIZE + more))) for more in (0, 1))
    assert (r"\text{" in drawn, r"\text{" in named) == (False, True)


def test_the_largest_list_and_the_longest_messages():
    assert DecoratedPermutation(range(1, 10_001)).size() == 10_000
    assert (brief("x" * 58), brief("x" * 59)[-4:]) == (repr("x" * 58), "x...")
    assert (brief(10**57 - 1), brief(10**57), literal([10**57])) == ("9" * 57, "about 10^57", "x")
    assert listing(range(10))[-1] + listing(range(11))[-1] == "9."


# The whole message, or its end, so that a wrong number or a stray hint shows.
MESSAGES = {
    "not 3; to exchange the last and the first, rotate() first": lambda: PI.swap(3),
    "n = 3, not 4": lambda: PI.swap(4),
    "n = 1, not 1": lambda: cell([1]).swap(1),
    'as in LeDiagram("+", k=2, n=3)': lambda: LeDiagram(["+"], k=2),
    "there are 3 rows, but n = 2": lambda: LeDiagram("//", n=2),
    "it has 2 boxes, but the row above has only 1": lambda: LeDiagram(["+", "++"], n=4),
    "n must be at least 0, not -1": lambda: LeDiagrams(int("-1")),
    "loopless must be True or False, not 2": lambda: LeDiagrams(3, loopless=2),
    "as LeDiagrams(n) or LeDiagrams(k, n)": lambda: LeDiagrams(2, 4, n=5),
    "as Positroids(n) or Positroids(k, n)": lambda: Positroids(2, k=1, n=5),
    "use TDuality(LeDiagrams(3, 3, loopless=True))": lambda: TDuality(
        LeDiagrams(3, 3, coloopless=True)
    ),
    "cardinality() and random_element() have no such limit": lambda: Positroids(2001)[:4:2],
    "a permutation must be a list, not array(1)": lambda: DecoratedPermutation(numpy.array(1)),
    "a permutation must be a list: {1, 2} has no order": lambda: DecoratedPermutation(
        sage("Set([1, 2])")
    ),
    "the value 3 is repeated": lambda: DecoratedPermutation([1, 3, 3]),
    "the value 4 is above n = 2": lambda: DecoratedPermutation([2, 4]),
    "from_bounded_affine([1, 4])": lambda: DecoratedPermutation([1, 4]),
    "give [3, 4] for that reading, or [1]": lambda: DecoratedPermutation([2, 1, 3, 4], [1, 1]),
    "give [3] for that reading, or [0, 1]": lambda: DecoratedPermutation([2, 1, 3], [0, 0, 1]),
    "give [2] for that reading, or [0, 1]": lambda: DecoratedPermutation(
        [1, 0, 2], [0, 0, 1], start=0
    ),
    "unsigned permutations of the same size": lambda: Positroid.from_bruhat_interval(
        [-1, 2], [1, 2], 1
    ),
    "only 0 may leave between I_0 and I_1, but 1 does": lambda: GrassmannNecklace(
        [[1], [2], [0]], start=0
    ),
    "only 1 may leave between I_1 and I_2, but 2 does": lambda: GrassmannNecklace([{2}, {3}, {1}]),
    "must be between 1 and 2, not 3": lambda: GrassmannNecklace([{1}, {3}]),
    "basis [0, 2]; Positroid.envelope gives the least positroid around a matroid": lambda: (
        Positroid.from_bases("01 12 23 03", 4, start=0)
    ),
    "use Positroid.from_bases(x, 3, start=0)": lambda: Positroid.from_bases([[0]], 3),
    "or text such as '12', not 12": lambda: Positroid.from_bases([12], 10),
    "or text such as '12', not 10": lambda: Positroid.from_bases([10], 9),
    "a positroid; if they are rows, use Positroid.from_matrix(x)": lambda: Positroid([[1, -1]]),
    "as in Positroid.from_bases(x, 3)": lambda: Positroid([{1, 2}, {1, 3}]),
    "use Positroid.from_matrix(x) or Positroid.from_bases(x, 3)": lambda: Positroids(3)(
        numpy.array([[1, 2, 3]])
    ),
    "the boundary vertex 2 must have exactly one edge": lambda: PlabicGraph({"a": [1]}, n=2),
    "1 needs its own list: only a boundary vertex, with one edge, may omit it": lambda: PlabicGraph(
        {"a": [1, "b"], "b": ["a", 1]}
    ),
    "must be two real numbers, not ('1', '2')": lambda: drawn([(1, 2)], {1: (0, 0), 2: ("1", "2")}),
    "the position of 2 must be a list, not 1.5": lambda: drawn([(1, 2)], {1: (0, 0), 2: 1.5}),
    "the boundary vertex 2 is enclosed by a cycle": lambda: drawn(
        ["ab", "bc", "ca", ("a", 1), (2, "d")],
        {"a": (0, 0), "b": (9, 0), "c": (0, 9), 1: (-1, -1), 2: (1, 1), "d": (2, 2)},
    ),
}


@pytest.mark.parametrize("ending", MESSAGES)
def test_a_message_ends_with(ending):
    pattern = re.escape(ending) + "$"
    with pytest.raises((TypeError, ValueError), match=pattern):
        MESSAGES[ending]()


def test_a_single_step_is_not_counted():
    with pytest.raises(ValueError, match=r"^t_dual\(\) needs"):
        cell([1]).t_dual()


def test_input_just_inside_a_boundary():
    assert LeDiagram("/", n=2) == LeDiagram([[], []], n=2) == cell([-1, -2], LeDiagram)
    assert DecoratedPermutation({2: 0, 1: 0}.keys()) == cell([2, 1])
    assert DecoratedPermutation(Positroid(PI).matroid()) == PI
    assert Positroids(1, 3)(numpy.array([2, 3, 1])) == Positroid(PI)
    assert Positroids(10)([10, *range(1, 10)]) == cycle(10, Positroid).dual()
    assert Positroids(2, 3)([12, 13]) == Positroid.from_bases(
        {"12": True, "13": True, "23": False}, 3
    )
    assert Positroid.from_bases(["89"], 10, start=0) == Positroid.from_bases([[9, 10]], 10)
    assert Positroid.from_bases(["89"], 9).coloops() == {8, 9}
    assert list(cell([]).weakly_separated_collections()) == [{frozenset()}]
    assert Positroid(PI).is_quotient_of(PI) and not Positroid(PI).is_quotient_of(cell([2, 1, 3]))


def test_an_array_is_a_matrix_or_bases_by_its_shape():
    every_label, other = numpy.array([[1, 2, 3]]), numpy.array([[1, 2, 2]])
    assert Positroids(1, 3)(every_label) == Positroids(3)(other) == Positroid(PI)
    assert Positroids(3, 3)(every_label) == Positroids(3)([[1, 2, 3]]) == Positroid([-1, -2, -3])
    assert Positroids(3)(numpy.array([[1, 2, 3], [0, 0, 1]])).rank() == 2
    assert Positroids(3)(numpy.array([[1, 2]])).coloops() == {1, 2}
    assert Positroid(numpy.array([2, 3, 1])) == Positroid(PI)


def test_the_last_matroids_whose_axioms_are_checked(monkeypatch):
    listed = sage("Matroid(bases=[[1, 2], [1, 3], [1, 4], [2, 3], [3, 4], [2, 5], [4, 5]])")
    by_rank = sage("Matroid(groundset=[1, 2, 3], rank_function=lambda X: len(X) % 2)")
    for M, name, size in (listed, "MAX_CHECKED_BASES", 7), (by_rank, "MAX_CHECKED_SIZE", 3):
        for bound in size - 1, size:
            monkeypatch.setattr(matroid_reader, name, bound)
            assert matroid_reader._breaks_the_axioms(M) == (bound == size)
    valid = sage("Matroid(groundset=[1, 2, 3], rank_function=lambda X: min(len(X), 1))")
    assert Positroid.envelope(valid) == Positroid(PI)


def test_matroids_differ_and_take_one_variable():
    M, N = Positroid(PI).matroid(), Positroid([2, 1, 3]).matroid()
    assert (M == N, M != N, M != Positroid(PI).matroid()) == (False, True, False)  # noqa: SIM300
    whole = M.tutte_polynomial()
    x, y = whole.parent().gens()
    assert (M.tutte_polynomial(y=2), M.tutte_polynomial(x=2)) == (whole(x, 2), whole(2, y))


def test_choices_that_change_only_the_form_of_an_answer():
    assert len(PI.plot("chords")) == len(PI.chord_diagram().plot()) != len(PI.plot("two_line"))
    assert repr(sage_input(PI)).endswith("\nDecoratedPermutation([2, 3, 1])")
    assert not LeDiagrams().has_coerce_map_from(DecoratedPermutations())
    assert [kind_of(text) for text in ("(1 2)(3 4)", "(1), (2)")] == ["permutation", "necklace"]


def test_vertices_that_could_be_on_the_boundary_but_are_not():
    assert PlabicGraph({1: [0], 0: [1]}).size() == PlabicGraph({1: [5], 5: [1]}).size() == 1
    assert PlabicGraph({7: [1, 2, 3]}) == drawn([("o", 1), ("o", 2), ("o", 3)], ARMS)
    with_leaf = drawn([("o", 1), ("o", 2), ("o", 3), ("o", 0)], ARMS | {0: (0, -1)}, black=[0])
    assert with_leaf.black_vertices() == [0]
    with pytest.warns(UserWarning, match="white lollipop"):
        assert drawn([(1, 2)], {1: (0, 0), 2: (0, 1)}).size() == 2


def test_no_face_of_a_hypersimplex_is_listed_twice():
    for k, n in (1, 3), (2, 4), (3, 5):
        for d in range(n):
            faces = Hypersimplex(k, n).faces(d)
            assert len(set(faces)) == len(faces) and {x.polytope().dim() for x in faces} == {d}


def test_what_is_printed_names_each_choice():
    both = LeDiagrams(3, loopless=True, coloopless=True)
    assert repr(both) == "Loopless and co-loopless Le diagrams of size 3"
    assert repr(Amplituhedron(2, 0, Z=[[1, 1], [1, 3]])).endswith(" with its own Z")
    T = TDuality(LeDiagrams(2, 4, loopless=True))
    assert repr(~T * T).startswith("Identity endomorphism")


def test_cells_are_not_ordered_against_other_objects():
    for other in 5, LeDiagram(PI):
        with pytest.raises(TypeError, match="not supported"):
            other > PI  # noqa: B015
