r"""
Several pictures side by side, in rows
"""

from collections.abc import Sequence
from math import isqrt

from sage_tduality.drawing.drawable import Drawing
from sage_tduality.drawing.scene import Scene


class GalleryDrawing(Drawing):
    r"""
    Drawings in a grid, or as text one under another.

    EXAMPLES::

        sage: from sage_tduality import Amplituhedron
        sage: ascii_art(Amplituhedron(5, 1, 4).bcfw_tiling())
          5   4   3   2
        +---+---+---+---+
        | + | + | + | + | 1
        +---+---+---+---+
    """

    def __init__(self, drawings: Sequence[Drawing]) -> None:
        self._drawings = drawings

    def _lines(self, unicode: bool) -> list[str]:
        return [line for drawing in self._drawings for line in ["", *drawing._lines(unicode)]][1:]

    def _scene(self) -> Scene:
        scene, pictures = Scene(), [drawing._scene() for drawing in self._drawings]
        sizes = [high - low for low, high in map(Scene.bounds, pictures)]
        width, height = max(s.real for s in sizes) + 0.8, max(s.imag for s in sizes) + 0.8
        across = max(min(3, len(pictures)), isqrt(int(1.5 * len(pictures) * height / width)))
        for place, picture in enumerate(pictures):
            scene.include(picture, complex(place % across * width, -(place // across) * height))
        return scene
