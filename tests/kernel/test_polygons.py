from sage_tduality.kernel import polygons
from tests import oracles


def test_the_fan_tiles_are_those_of_their_triangles():
    for n in range(2, 9):
        for k in range(n - 1):
            blacks = [s for s in oracles.subsets(n - 2) if len(s) == k]
            parts = [[((1, i, i + 1), i - 1 in s) for i in range(2, n)] for s in blacks]
            assert list(polygons.fan_tiles(n, k)) == [polygons.tile(n, p) for p in parts]
