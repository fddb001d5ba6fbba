"""Input that is right but for one part is refused, wherever that part stands."""

import re

import numpy
import pytest
import sympy

from sage_tduality import (
    Amplituhedron,
    DecoratedPermutation,
    GrassmannNecklace,
    LeDiagram,
    LeDiagrams,
    PlabicGraph,
    Positroid,
    Positroids,
)
from tests.examples import cell
from tests.sage_names import sage

G = PlabicGraph({"a": [1, 2, "b"], "b": ["a", 3, 4]}, black="b")
PLACES = {1: (0, 0), "a": (1, 2), "b": (2, 2)}
drawn, interval = PlabicGraph.from_drawing, Positroid.from_bruhat_interval
TERMS = [[1, 2, 3], [3, 4, 1], [4, 1, 2]]

REFUSED = [
    (lambda: LeDiagram([["+", "x"]], n=3), "must hold only 0 and 1"),
    (lambda: LeDiagram([[numpy.array([1])]], n=2), "must hold only 0 and 1"),
    (lambda: LeDiagram("+0;+", n=4), "semicolons in '+0;+' could separate rows or boxes; put /"),
    (lambda: LeDiagram("+\t+\t+\n+\t\t+", k=2, n=5), "a box between tabs is empty"),
    (lambda: LeDiagram("", n=3), "k could be anything from 0 to 3"),
    (lambda: LeDiagrams(3)(cell([2, 1], LeDiagram)), "its type is (1, 2)"),
    (lambda: DecoratedPermutation("1234567891"), "digits without separators need n < 10"),
    (lambda: DecoratedPermutation([1, 2], {1: True, 2: None}), "a dictionary of True and False"),
    (lambda: DecoratedPermutation(cell([2, 1]), order=[2, 1]), "order"),
    (lambda: GrassmannNecklace([{1}, {2}], start=0), "between 0 and 1, not 2"),
    (lambda: GrassmannNecklace([{True}, {2}]), "must be an integer, not True"),
    (lambda: GrassmannNecklace([TERMS[0], [2, 3, 9], *TERMS[1:]]), "between 1 and 4, not 9"),
    (lambda: GrassmannNecklace([TERMS[0], [2, 3, -1], *TERMS[1:]]), "between 1 and 4, not -1"),
    (lambda: GrassmannNecklace([[1, 2, 4], [2, 3, 5], *[[1, 2, 3]] * 3]), "but 4 does"),
    (lambda: Positroid.from_bases("12 23 34 14", 4), "requires the basis [1, 3]"),
    (lambda: Positroid.from_bases("{1,2},{1,3)", 3), "cannot read '{1'"),
    (lambda: Positroid.from_bases("12 3", 3), "all must have the same size"),
    (lambda: Positroid.from_matrix([[1, 2], [1, 2, 3]]), "have different lengths"),
    (lambda: Positroid(sage("matroids.Uniform(1, 2)"), order=[0, 1, 1]), "exactly once"),
    (lambda: Positroids(0, 6000)[0].direct_sum(Positroids(0, 4001)[0]), "above the limit"),
    (lambda: interval([1, 2], [1, 3, 2], 2), "unsigned permutations of the same size"),
    (lambda: interval([1, 2], [-1, 2], 1), "unsigned permutations of the same size"),
    (lambda: interval([1, 2, 3], [2, 1, 3], 1, convention="shape"), 'fits convention="bases"'),
    (lambda: Amplituhedron(4, 1).twistor([1, sage("GF(5)(2)"), 1], 1, 2), "characteristic 0"),
    (lambda: Amplituhedron(4, 1).twistor([1, sympy.pi, 1], 1, 2), "cannot read pi"),
    (lambda: Amplituhedron(4, 1).twistor([1, sympy.Symbol("é"), 1], 1, 2), "cannot name a"),
    (lambda: drawn([(1, "a")], PLACES | {"a": (1, 2, 3)}), "must be two real numbers"),
    (lambda: drawn([(1, "a")], PLACES | {"a": (1, "2")}), "must be two real numbers"),
    (lambda: drawn([(1, "a"), ("a", "a")], PLACES), "is a loop"),
    (lambda: drawn([(1, "a", 1, 1)], PLACES), "an edge is a pair of vertices"),
    (lambda: drawn({(1, "a"): 1, "ab": 1}, PLACES), "the edges must be pairs of vertices"),
    (lambda: PlabicGraph(cell([2, 1]), black=["a"]), "only to a dictionary of neighbours"),
    (lambda: G.insert_vertex("ab", True), "an edge is a pair of vertices"),
    (lambda: G.insert_vertex(("a", "b", False), True), "there is no edge"),
    (lambda: cell([1, 3, 2]).to_plabic_graph().t_dual(), "no black lollipop"),
]


@pytest.mark.parametrize("call, cause", REFUSED)
def test_the_cause_is_named(call, cause):
    with pytest.raises((TypeError, ValueError), match=re.escape(cause)):
        call()


def test_input_that_is_whole_though_a_part_is_missing_or_repeated():
    assert LeDiagram([[None], [None]], n=3) == LeDiagram([[], []], n=3)
    assert Positroid.from_bases("12 13\n23", 3) == Positroid([3, 1, 2])
    assert Positroid.from_matrix(numpy.array([1, 2, 3])) == Positroid([2, 3, 1])
    assert Positroid.from_matrix(numpy.zeros((0, 3), int)) == Positroid([1, 2, 3])
    assert DecoratedPermutation([-1, 2], coloops=[1]) == cell([-1, 2])
    assert PlabicGraph(cell([2, 1])) == cell([2, 1]).to_plabic_graph()
    assert GrassmannNecklace(",".join(f"{{{i}}}" for i in range(1, 11))).rank() == 1
