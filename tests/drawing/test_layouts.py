"""Pictures of plabic graphs stay as they were last looked at, up to the error of floating point.

After a change that is meant, run ``python -m tests.drawing.test_layouts``, and look at the files
that it rewrites in ``approved/``.
"""

import re

import pytest

from sage_tduality import PlabicGraph
from tests.drawing.test_approved import FOLDER
from tests.examples import cell

PIXELS = 0.5
NUMBER = re.compile(r"(?<![#\w.])(-?\d+(?:\.\d+)?)")
GRAPHS = {
    "lollipop": PlabicGraph({"a": [1]}).picture(trips=True),
    "trips": cell([3, 2, 5, 1, 4]).to_plabic_graph().picture(face_labels=True, trips=[1, 2]),
    "dual_graph": cell([3, 4, 1, 2, -5]).to_plabic_graph().picture(t_dual=True),
}


@pytest.mark.parametrize("name", GRAPHS)
def test_the_layout_is_the_approved_one(name):
    approved = NUMBER.split((FOLDER / f"{name}.svg").read_text(encoding="utf-8"))
    found = NUMBER.split(GRAPHS[name].svg() + "\n")
    assert found[::2] == approved[::2]
    assert [*map(float, found[1::2])] == pytest.approx([*map(float, approved[1::2])], abs=PIXELS)


if __name__ == "__main__":
    for name, picture in GRAPHS.items():
        (FOLDER / f"{name}.svg").write_text(picture.svg() + "\n", encoding="utf-8")
