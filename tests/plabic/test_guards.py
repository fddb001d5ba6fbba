"""For each guard on a graph with several conditions, an input that only one of them decides."""

import re

import pytest

from sage_tduality import PlabicGraph, PlabicGraphs

# isort: split
from sage.graphs.graph import Graph
from sage.rings.rational_field import QQ

from tests import oracles
from tests.examples import cell

pytestmark = pytest.mark.filterwarnings("error::UserWarning")

G = PlabicGraph({"a": [1, 2, "b"], "b": ["a", 3, 4]}, black="b")
PLACES = {1: (0, 1), 2: (1, 0), 3: (0, -1), "a": (0, 0), 0: (0, -0.5)}
TRIPLES = [(1, "a", 1), (2, "a", 1)]
drawn, weighted = PlabicGraph.from_drawing, PlabicGraph.from_weighted_edges

REFUSED = [
    (lambda: G.expand_vertex(1, ["a"]), "1 is not an internal vertex"),
    (lambda: G.expand_vertex("a", []), "[] are not consecutive neighbours"),
    (lambda: G.matrix({("a", "b", 0, 0): 2}), "an edge is a pair of vertices"),
    (lambda: PlabicGraphs(3)(G), "has n = 4, not 3"),
    (lambda: drawn([{1, "a", 2}], PLACES), "an edge is a pair of vertices"),
    (lambda: drawn(["abc"], PLACES), "an edge is a pair of vertices"),
    (lambda: drawn(Edges([(1, "a", 2)]), PLACES), "from_weighted_edges"),
    (lambda: weighted(TRIPLES, embedding={"a": [1, 3]}), "disagree about"),
    (lambda: weighted(TRIPLES, embedding={"a": [1, 2, 2], 2: ["a"]}), "disagree about ('a', 2)"),
    (lambda: drawn([(1, "a"), (2, "a"), (3, 0)], PLACES, black=[0, 1]), "0 could be a boundary"),
    (lambda: PlabicGraph({1: [4], 2: [3], 4: [1]}, black=[1]), "4 could be a boundary vertex"),
]


class Edges(list):
    """A list that has an attribute ``data``, as a NumPy array has, and is no view of a graph."""

    data = None


@pytest.mark.parametrize("call, cause", REFUSED)
def test_the_cause_is_named(call, cause):
    with pytest.raises((TypeError, ValueError), match=re.escape(cause)):
        call()


def test_a_parent_holds_the_graphs_of_its_size():
    assert G in PlabicGraphs(4) and G not in PlabicGraphs(3)
    assert PlabicGraphs(4)(G) == G and PlabicGraphs(2)(cell([2, 1])).size() == 2


def test_sages_graph_allows_parallel_edges_only_if_there_are_some():
    bubble = PlabicGraph({"a": [1, "b", "b"], "b": ["a", "a", 2]}, black="b")
    assert bubble.graph().allows_multiple_edges() and not G.graph().allows_multiple_edges()


def test_weights_that_are_polynomials_or_one():
    t = QQ["t"].gen()
    given = {(1, "a"): t, (2, "a"): 1}
    assert weighted(given, embedding={"a": [1, 2]})[1] == given
    path = Graph([(1, "a", 2), (2, "b", 3), ("a", "b", 1)])
    H, weights = weighted(path, embedding={"a": [1, "b"], "b": ["a", 2]})
    assert H.matrix(weights) == H.matrix({(1, "a"): 2, (2, "b"): 3})


@pytest.mark.parametrize(
    "partners, fewest", [((6, 5, 4, 3, 2, 1), 3), ((2, 1, 6, 5, 4, 3), 4), ((4, 3, 2, 1, 6, 5), 5)]
)
def test_the_warning_about_lollipops_offers_the_shortest_boundary(partners, fewest):
    lists = {i: [partner] for i, partner in enumerate(partners, 1)}
    with pytest.warns(UserWarning, match=re.escape(f"or boundary=range(1, {fewest + 1})")):
        assert PlabicGraph(lists).size() == 6
    assert PlabicGraph(lists, boundary=range(1, fewest + 1)).size() == fewest


def test_the_shortest_boundary_keeps_a_vertex_that_is_joined_to_the_inside():
    with pytest.warns(UserWarning, match=re.escape("or boundary=range(1, 3)")):
        assert PlabicGraph({1: [3], 2: [4], 3: [1], 4: [2, 5, 5], 5: [4, 4]}).size() == 3


def test_labels_on_a_line_run_either_way():
    for step in 1, -1:
        places = {i: (step * i, 0) for i in (1, 2, 3)} | {-i: (step * i, -1) for i in (1, 2, 3)}
        assert drawn([(i, -i) for i in (1, 2, 3)], places).size() == 3


@pytest.mark.parametrize("x, is_enclosed", [(0, True), (-3, False), (3, False)])
def test_a_boundary_vertex_straight_above_a_corner_of_a_cycle(x, is_enclosed):
    places = {"a": (-2, 0), "b": (0, 2), "c": (2, 0), "d": (0, -2), 1: (x, 0), "e": (x, 1)}
    edges = ["ab", "bc", "cd", "da", (1, "e")]
    if is_enclosed:
        with pytest.raises(ValueError, match="is enclosed by a cycle"):
            drawn(edges, places)
    else:
        assert drawn(edges, places).size() == 1


def test_other_objects_are_in_no_parent_of_graphs():
    assert not any(x in PlabicGraphs(3) for x in (5, None, cell([2, 3, 1])))


def test_a_matrix_has_the_identity_at_its_least_basis():
    for w in oracles.up_to(4, least=1):
        H = cell(w).to_plabic_graph()
        for M in H.matrix(), H.matrix(dict.fromkeys(H.edges()[:1], QQ["t"].gen())):
            columns = sorted(i - 1 for i in oracles.necklace(w)[0])
            assert M.matrix_from_columns(columns).is_one()


@pytest.mark.parametrize("turn", range(6))
def test_neighbours_all_round_a_vertex_are_put_in_clockwise_order(turn):
    arms = [(0, 2), (2, 1), (2, -1), (0, -2), (-2, -1), (-2, 1)]
    places = {"o": (0, 0), **dict(enumerate(arms[turn:] + arms[:turn], 1))}
    star = drawn([("o", i) for i in (4, 1, 5, 2, 6, 3)], places)
    assert star == PlabicGraph({"o": [1, 2, 3, 4, 5, 6]})


def test_lollipops_need_not_be_in_convex_position():
    places = {1: (0, 9), 2: (9, 0), 3: (1, 1), 4: (-9, 0)}
    places |= {-i: (x, y + 0.5) for i, (x, y) in places.items()}
    assert drawn([(i, -i) for i in (1, 2, 3, 4)], places).size() == 4


def test_the_picture_of_the_t_dual_is_drawn_on_a_graph_that_is_ready_for_it():
    star = PlabicGraph({"o": [1, 2, 3, 4]}, black="o")
    drawing = star.picture(t_dual=True)._drawing()
    assert {len(drawing.graph.around[v]) for v in drawing.graph.black} == {3}
