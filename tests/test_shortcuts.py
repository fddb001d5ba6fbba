"""A call that has a quick route takes it.

Both routes give one answer, and tests are not timed. So the slow route is taken away, and the call
has to do without it.
"""

import pytest

from sage_tduality import (
    Amplituhedron,
    LeDiagram,
    PlabicGraph,
    Positroid,
    Positroids,
)
from sage_tduality.geometry import verdicts
from sage_tduality.kernel import permutations
from sage_tduality.reading import arguments, lists
from sage_tduality.reading.text import rows

TOP, TRIANGLE = Positroids(2, 4).top_cell(), Positroid([2, 3, 1, 4])
# The function that is taken away, a call, and its answer.
CALLS = [
    ("points.images.jacobian_rank", lambda: Amplituhedron(4, 1).image_dimension(TRIANGLE), 2),
    ("kernel.degrees.degree", lambda: Amplituhedron(4, 1).degree(TRIANGLE), 1),
    ("kernel.degrees.degree", lambda: verdicts._degree_of_shape.__wrapped__((2, 3, 4, 5, 1), 4), 1),
    ("cells.positroid.Positroid.matroid", lambda: TOP.is_quotient_of(TOP), True),
    ("cells.le_diagram._filling", lambda: LeDiagram([[], []], n=2).rank(), 2),
    ("reading.arguments.as_integer", lambda: arguments.as_size(0), 0),
    ("reading.lists.as_integer", lambda: lists.signed_permutation([2, 1]), (2, 1)),
    ("reading.lists.as_labels", lambda: lists.label_set([1, 3], "it", 3, 1, ""), {1, 3}),
    ("reading.lists.label_set", lambda: lists.grassmann_necklace([{1}, {2}]), (2, 1)),
    ("reading.text.rows.as_list", lambda: len(rows.read_rows([[]] * 10_000)), 10_000),
    ("reading.graphs._pair_in_the_plane", lambda: PlabicGraph(BUBBLE, "b").size(), 2),
    ("kernel.permutations._new_terms", lambda: len([*permutations.necklace(range(1, 13))]), 12),
]
BUBBLE = {"a": [1, "b", "b"], "b": ["a", "a", 2]}


@pytest.mark.parametrize("slow, call, answer", CALLS, ids=[row[0] for row in CALLS])
def test_a_call_does_without(slow, call, answer, monkeypatch):
    monkeypatch.setattr(f"sage_tduality.{slow}", None)
    assert call() == answer


def test_the_position_after_the_last_tiling_starts_no_search_once_they_are_counted():
    P = Amplituhedron(5, 1, Z=[[1, x, x * x] for x in (0, 3, 5, 7, 11)]).tilings()
    assert P.cardinality() == 5 and not P._has_position(5) and not P._found
