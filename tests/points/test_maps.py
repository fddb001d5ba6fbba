"""Weights, twists and T-duality on points, against minors."""

import re
from itertools import combinations
from math import prod
from random import Random

import pytest

from sage_tduality import LeDiagram, LeDiagrams, Positroid, Positroids

# isort: split
from sage.matrix.constructor import matrix
from sage.rings.qqbar import AA
from sage.rings.rational_field import QQ

from tests import oracles
from tests.examples import KINDS, cell
from tests.plabic.random_graphs import are_proportional

SIZES = [*range(6), pytest.param(6, marks=pytest.mark.slow)]


def positives(number, rng):
    return [QQ((rng.randint(1, 30), rng.randint(1, 30))) for _ in range(number)]


def change_of_basis(k, rng):
    while True:
        g = matrix(QQ, k, k, [rng.randint(-3, 3) for _ in range(k * k)])
        if g.determinant() > 0:
            return g


def points(n):
    rng = Random(n)
    for place, w in enumerate(oracles.signed_lists(n)):
        x = cell(w, KINDS[place % 4])
        weights = positives(x.dimension(), rng)
        yield w, x, weights, change_of_basis(oracles.rank(w), rng) * x.matrix(weights)


@pytest.mark.parametrize("n", SIZES)
def test_weights_undo_the_matrix(n):
    for _, x, weights, M in points(n):
        assert x.weights(M) == x.weights(-M.stack(M)) == x.weights(list(M)) == weights


def test_weights_of_other_points():
    D = LeDiagram("++0/+++", n=5)
    t = QQ["t"].gen()
    for weights in [t, 1, 1 / t, t + 1, 2], [AA(i).sqrt() for i in range(1, 6)]:
        assert D.weights(D.matrix(weights)) == weights
    assert D.weights(D.matrix()) == list(D.matrix().base_ring().gens())
    with pytest.raises(ValueError, match=r"point of the cell \[3, 4, 5, 1, 2\]"):
        D.weights(LeDiagrams(2, 5).top_cell().random_point())
    with pytest.raises(ValueError, match="4 columns"):
        D.weights([[1, 1, 1, 1]])
    large = LeDiagrams(12, 25).random_element()
    weights = positives(large.dimension(), Random(0))
    assert large.weights(large.matrix(weights)) == weights


def test_a_refusal_names_two_minors_of_opposite_sign():
    rng, refused = Random(0), 0
    for _ in range(1500):
        n = rng.randint(2, 7)
        k = rng.randint(1, n - 1)
        M = matrix(QQ, k, n, [rng.choice([0, 0, 1, 1, -1, 2]) for _ in range(k * n)])
        minors = oracles.nonzero_minors(M)
        if {minor.sign() for minor in minors.values()} == {1, -1}:
            with pytest.raises(ValueError, match="differ in sign") as caught:
                Positroid.from_matrix(M)
            named = re.findall(r"\[(.*?)\]", str(caught.value))
            assert len(named) == 2
            assert prod(minors[frozenset(map(int, s.split(",")))] for s in named) < 0
            refused += 1
    assert refused > 700


@pytest.mark.parametrize("n", SIZES)
def test_the_twist_recovers_the_weights_of_a_graph(n):
    for place, (w, x, _, M) in enumerate(points(n)):
        twisted, minors = x.left_twist(M), oracles.nonzero_minors(M)
        assert x.right_twist(twisted) == M == x.left_twist(x.right_twist(M))
        values = oracles.nonzero_minors(twisted)
        assert set(values) == oracles.bases(w) and min(values.values()) > 0
        G = x.to_plabic_graph(["le", "bridge"][place % 2]).bipartite()
        graph, weights = G._embedding, []
        faces = {d: values[label] for label, f in zip(G.face_labels(), graph.faces()) for d in f}
        for edge, ends in graph.ends.items():
            sides = [faces[end, edge] for end in ends]
            if ends[0] in graph.boundary:
                # The face on the left of the edge from i is between i and i + 1.
                del sides[ends[1] in graph.black]
            weights.append(1 / prod(sides))
        assert are_proportional(G.plucker_coordinates(weights), minors)


@pytest.mark.parametrize("n", SIZES[1:])
def test_t_duality_on_points(n):
    rng = Random(n)
    for w, x, _, M in points(n):
        if oracles.loops(w):
            with pytest.raises(ValueError, match="loopless"):
                x.t_dual_matrix(M)
            continue
        for t in None, positives(M.nrows(), rng):
            image = x.t_dual_matrix(M, t)
            minors = oracles.nonzero_minors(image)
            assert image.dimensions() == (M.nrows() - 1, n) and min(minors.values()) > 0
            assert set(minors) == oracles.bases(tuple(oracles.shift(w, -1)))


def test_t_duality_on_known_and_larger_points():
    top, C = Positroids(3, 4).top_cell(), [[1, 0, 0, 1], [0, 1, 0, -1], [0, 0, 1, 1]]
    image = top.t_dual_matrix(C)
    assert [3 * image[:, pair].det() for pair in combinations(range(4), 2)] == [1, 2, 1, 3, 2, 1]
    for t, cause in ([1, -1, 1], "positive"), ([1, 1], "3 rows"):
        with pytest.raises(ValueError, match=cause):
            top.t_dual_matrix(C, t)
    for _ in range(10):
        P = Positroids(14, loopless=True).random_element()
        assert Positroid.from_matrix(P.t_dual_matrix(P.random_point())) == P.t_dual()
