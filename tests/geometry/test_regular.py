"""Tropical points and regular subdivisions, against polynomials and convex hulls."""

from itertools import combinations
from random import Random

import pytest

from sage_tduality import Amplituhedron, Hypersimplex, Positroid, Positroids, TDuality

# isort: split
from sage.geometry.polyhedron.constructor import Polyhedron
from sage.rings.qqbar import AA
from sage.rings.rational_field import QQ

from tests import oracles


def cells(words):
    return list(map(Positroid, words.split()))


def lower_faces(heights, n):
    lifted = {(*(int(i in B) for i in range(1, n + 1)), height): B for B, height in heights.items()}
    hull = Polyhedron(vertices=lifted, rays=[[0] * n + [1]], base_ring=QQ)
    return {
        frozenset(lifted[tuple(vertex)] for vertex in facet.incident())
        for facet in hull.inequalities()
        if facet.A()[-1]
    }


@pytest.mark.parametrize("k, n", [(1, 3), (2, 4), (2, 5), (3, 5), (3, 6)])
def test_tropical_points_and_their_subdivisions(k, n):
    H, rng = Hypersimplex(k, n), Random(n)
    minors = oracles.nonzero_minors(Positroids(k, n).top_cell().matrix())
    for spread in [1, 1, 2, 3, 50] * 2:
        weights = [QQ((rng.randint(-spread, spread), 2)) for _ in range(k * (n - k))]
        heights = H.tropical_point(weights)
        assert heights == {
            B: min(sum(e * w for e, w in zip(term, weights)) for term in minor.exponents())
            for B, minor in minors.items()
        }
        pieces = H.regular_subdivision(heights)
        assert sum(x.volume() for x in pieces) == H.volume()
        assert len(pieces) == 1 or {frozenset(x.bases()) for x in pieces} == lower_faces(heights, n)
        assert pieces == H.regular_subdivision(AA(2).sqrt() * h for h in heights.values())
        assert pieces == H.regular_subdivision({tuple(B): h + sum(B) for B, h in heights.items()})


def test_a_known_and_a_larger_subdivision():
    H = Hypersimplex(3, 6)
    pieces = H.regular_subdivision(H.tropical_point([3, 1, 4, 1, 5, 9, 2, 6, 5]))
    assert pieces == cells("452361 546321 564231 634125 645312 654213")
    H, rng = Hypersimplex(4, 9), Random(0)
    tiling = H.tiling(H.regular_subdivision(H.tropical_point(rng.sample(range(10**6), 20))))
    assert tiling.is_good() and H.tiling(H.regular_subdivision(tiling.heights())) == tiling
    assert Hypersimplex(1, 2).regular_subdivision([3, 4]) == [Positroid([2, 1])]


def test_heights_that_are_refused():
    H = Hypersimplex(3, 6)
    heights = dict.fromkeys(combinations(range(1, 7), 3), 0)
    for bad, cause in (
        (heights | {(1, 3, 5): 1}, r"octahedron with S = \[1\]"),
        ({(1, 2, 3): 0}, "has no height"),
        (heights | {(3, 2, 1): 0}, "two heights"),
        ([0.5] * 20, "floating point"),
        ([0] * 19, "19 heights"),
    ):
        with pytest.raises((TypeError, ValueError), match=cause):
            H.regular_subdivision(bad)


def meets_face_to_face(tiling):
    polytopes = [x.polytope() for x in tiling]
    return all(
        (common := P & Q).dimension() < P.dimension() - 1
        or all(common in [facet.as_polyhedron() for facet in R.facets()] for R in (P, Q))
        for P, Q in combinations(polytopes, 2)
    )


@pytest.mark.parametrize("k, n", [(1, 2), (1, 4), (2, 6), (3, 6), (4, 6)])
def test_good_tilings_among_all(k, n):
    H = Hypersimplex(k, n)
    good = list(H.good_tilings())
    assert len(good) == len(set(good)) and set(good) == {T for T in H.tilings() if T.is_good()}
    for tiling in H.tilings()[::7]:
        assert tiling.is_good() == meets_face_to_face(tiling) == (tiling in H.good_tilings())
    for tiling in H.tilings():
        assert tiling.is_regular() == tiling.is_good()
        if tiling.is_regular():
            assert H.tiling(H.regular_subdivision(tiling.heights())) == tiling
        for T in tiling, tiling.t_dual():
            assert set(T.reflect()) == {x.reflect() for x in T}
            assert set(T.rotate(2)) == {x.rotate(2) for x in T}
    assert set(map(TDuality(H.good_tilings()), good)) == set(Amplituhedron(n, k - 1).good_tilings())


def test_counts_of_good_tilings():
    assert [Hypersimplex(3, n).good_tilings().cardinality() for n in (6, 7, 8)] == [48, 693, 13612]


def test_a_good_tiling_that_is_not_regular():
    seeds = cells("23784561 23874516 24173586 24863517 25836417")
    tiling = Hypersimplex(4, 8).tiling([x.rotate(r) for x in seeds for r in (0, 2, 4, 6)])
    assert tiling.is_good() and not tiling.is_regular()
    with pytest.raises(ValueError, match="though it is good"):
        tiling.heights()
    bad = Hypersimplex(3, 6).tiling(cells("236145 241635 251364 315642 316524 412563"))
    with pytest.raises(ValueError, match="not good"):
        Hypersimplex(3, 6).good_tilings()(bad)
