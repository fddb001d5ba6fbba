"""The examples of Hu and Yeats, with the values that they print."""

import pytest

from sage_tduality import DecoratedPermutation, GrassmannNecklace, LeDiagram
from tests.examples import signed, with_pluses

ALGORITHMS = ["rows", "lshapes", "permutation"]


def test_the_diagram_of_type_3_8():
    D = LeDiagram(["00++0", "+++", "0"], n=8)
    assert signed(D) == [3, 2, 5, 1, 6, 8, -7, 4]
    assert DecoratedPermutation([3, 2, 5, 1, 6, 8, -7, 4]).to_le_diagram() == D
    assert (D.type(), D.dimension(), D.row_labels()) == ((3, 8), 5, [1, 4, 7])
    assert (D.loops(), D.coloops(), D.shape()) == ([2], [7], [5, 3, 1])
    assert D.to_grassmann_necklace() == GrassmannNecklace("147 347 347 457 157 167 178 178")
    assert D.to_positroid().number_of_bases() == 11


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_the_dual_pair_with_n_8(algorithm):
    source = LeDiagram(["000++0", "+0++"], n=8)
    image = source.inverse_t_dual(algorithm=algorithm)
    assert image.to_list() == [[0, 0, 0, 1, 1], [1, 0, 1, 1], [0, 1, 1, 1]]
    assert (signed(source), signed(image)) == ([3, 2, 5, 1, 6, 8, 7, 4], [2, 5, 1, 6, 8, 7, 4, 3])
    assert image.t_dual() == source


def test_the_first_cell_that_the_misprint_affects():
    source = DecoratedPermutation([1, 4, 3, 2]).to_le_diagram()
    assert source.inverse_t_dual(algorithm="rows").to_list() == [[1, 0], [0, 1]]


@pytest.mark.parametrize("kind", [DecoratedPermutation, LeDiagram])
def test_shifts_with_frozen_positions(kind):
    x = kind(DecoratedPermutation([3, 2, 5, 1, 6, 8, 7, 4]))
    assert signed(x.left_shift([2])) == [5, -2, 1, 6, 8, 7, 4, 3]
    assert signed(x.left_shift([1, 4])) == [3, 5, 6, 1, 8, 7, 4, 2]


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@pytest.mark.parametrize(
    "labels", [range(4, 35, 3), (3, 5, 9, 11, 15, 17, 20, 24, 26, 30, 31)], ids=["even", "uneven"]
)
def test_the_large_figure(labels, algorithm):
    i, ell, m, o, p, q, r, s, t, u, n = labels
    source = with_pluses(n, {1: [m, u], i: [ell], o: [p, s], q: [r, s, t]})
    expected = {
        1: [*range(2, i), *range(ell, m), u],
        i: range(i + 1, ell),
        m: [*range(m + 1, o), p, s, *range(t, n + 1)],
        o: [*range(o + 1, q), r],
        q: range(q + 1, t),
    }
    image = source.inverse_t_dual(algorithm=algorithm)
    assert image == with_pluses(n, expected)
    assert image.dimension() == n - 1
    jumps = {i: ell, ell: i, m: u, o: p, p: s, q: r, r: o, s: t, t: q, u: 1, n + 1: m}
    assert signed(image) == [jumps.get(a, a) for a in range(2, n + 2)]

    construction = source.l_shapes()
    assert construction.a_n() == m
    chains = {
        row: [(piece.kind[0], piece.column, piece.m, piece.b_T, piece.b_B) for piece in chain]
        for row, chain in construction.sections().items()
    }
    assert chains == {
        1: [("s", i - 1, 2, 1, 1)],
        i: [("L", ell, i + 1, 1, i), ("s", m - 1, ell + 1, 1, 1)],
        m: [("s", o - 1, m + 1, m, m)],
        o: [("L", p, o + 1, m, o), ("s", q - 1, p + 1, o, o)],
        q: [
            ("L", r, q + 1, o, q),
            ("L", s, r + 1, m, q),
            ("L", t, s + 1, m, q),
            ("L", u, t + 1, 1, m),
            ("s", n, u + 1, m, m),
        ],
    }
    (last,) = (piece for piece in construction.pieces() if piece.column == u)
    assert last.pluses == ((1, u), *((m, c) for c in range(t + 1, u + 1)))
    assert (last.s, last.t) == (0, 1)
