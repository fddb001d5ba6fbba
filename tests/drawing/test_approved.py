"""Pictures stay as they were when they were last looked at.

Other tests check what a picture says. These notice a label that moves, or a wall that goes missing.
After a change that is meant, run ``python -m tests.drawing.test_approved``, and look at the files
that it rewrites in ``approved/``. Layouts that are found in floating point have their own test.
"""

from pathlib import Path

import pytest

from sage_tduality import (
    Amplituhedron,
    GrassmannNecklace,
    Hypersimplex,
    LeDiagram,
    LeDiagrams,
    Positroid,
)
from tests.examples import cell

# isort: split
from sage.misc.latex import latex
from sage.typeset.ascii_art import ascii_art
from sage.typeset.unicode_art import unicode_art

FOLDER = Path(__file__).parent / "approved"
PI = cell([3, 2, 5, 1, 6, 10, -7, 4, 8, 9])
SOURCE = LeDiagram("000++0/+0++", n=8)
PICTURES = {
    "two_lines": PI,
    "chords": PI.chord_diagram(),
    "diagram": LeDiagram(PI),
    "no_columns": LeDiagram("/", n=2),
    "necklace": GrassmannNecklace(cell([3, 2, 1, -4])),
    "positroid": Positroid(PI),
    "pipes": LeDiagram("0+0/++/0", n=6).to_pipe_dream().highlight(3),
    "l_shapes": SOURCE.l_shapes(),
    "row_algorithm": LeDiagram("+0+0/0+/+", n=7).row_algorithm(),
    "fan_tiling": Hypersimplex(2, 6).fan_tiling(),
    "bcfw_tiling": Amplituhedron(6, 1, 4).bcfw_tiling(),
}
FILES = {
    **{f"{name}.svg": x.svg for name, x in PICTURES.items()},
    **{
        f"{name}.txt": lambda x=x: f"{ascii_art(x)}\n\n{unicode_art(x)}"
        for name, x in PICTURES.items()
    },
    "order.svg": LeDiagrams(1, 3).svg,
    "le_duality.svg": lambda: LeDiagram("++/++/++", n=5).l_shape_decomposition().svg(plabic=True),
    "pictures.tex": lambda: "\n\n".join(
        str(latex(PICTURES[name])) for name in ("two_lines", "necklace", "positroid", "l_shapes")
    ),
}


@pytest.mark.parametrize("name", FILES)
def test_the_picture_is_the_approved_one(name):
    assert FILES[name]() + "\n" == (FOLDER / name).read_text(encoding="utf-8")


if __name__ == "__main__":
    for name, text in FILES.items():
        (FOLDER / name).write_text(text() + "\n", encoding="utf-8")
