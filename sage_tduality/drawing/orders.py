r"""
The Hasse diagram of a graded order, with a picture at each element
"""

from collections.abc import Sequence
from statistics import fmean

from sage_tduality.drawing.drawable import Drawing
from sage_tduality.drawing.scene import GREY, THIN, WHITE, Label, Path, Scene, rectangle

_SWEEPS = 12
_PADDING = 0.2 + 0.2j
_GAP = 0.5


class OrderDrawing(Drawing):
    r"""
    Cards in rows, by dimension, with a line for each cover.

    INPUT:

    - ``cards`` -- a drawing of each element
    - ``grades`` -- for each element, the number of its connected part and its dimension
    - ``covers`` -- pairs of indices, the lower one first

    EXAMPLES::

        sage: from sage_tduality import LeDiagrams
        sage: LeDiagrams(1, 2).tikz().count("rectangle")
        6
    """

    def __init__(
        self,
        cards: Sequence[Drawing],
        grades: Sequence[tuple[int, int]],
        covers: Sequence[tuple[int, int]],
    ) -> None:
        self._cards, self._grades, self._covers = cards, grades, covers

    def _columns(self) -> list[float]:
        """Place each element across the page, in cards, near the mean of its neighbours."""
        rows: dict[tuple[int, int], list[int]] = {}
        for i, grade in enumerate(self._grades):
            rows.setdefault(grade, []).append(i)
        below: list[list[int]] = [[] for _ in self._grades]
        above: list[list[int]] = [[] for _ in self._grades]
        for lower, upper in self._covers:
            below[upper].append(lower)
            above[lower].append(upper)
        places = [0.0] * len(self._grades)
        for sweep in range(_SWEEPS):
            neighbours = below if sweep % 2 else above
            for grade in sorted(rows, reverse=not sweep % 2):
                row = rows[grade]
                row.sort(key=lambda i: fmean(places[j] for j in neighbours[i] or [i]))  # noqa: B023
                for place, i in enumerate(row):
                    places[i] = (place + 0.5) / len(row) - 0.5
        left = 0
        for part in sorted({part for part, _ in rows}):
            members = [row for grade, row in rows.items() if grade[0] == part]
            width = max(map(len, members))
            for row in members:
                # A short row spreads out, but not so far that it leaves its neighbours behind.
                for i in row:
                    places[i] = left + width / 2 + places[i] * min(width, 2 * len(row))
            left += width
        return places

    def _scene(self) -> Scene:
        scene, pictures = Scene(), [card._scene() for card in self._cards]
        boxes = [picture.bounds() for picture in pictures]
        sizes = [high - low for low, high in boxes] or [0j]
        half = complex(max(s.real for s in sizes), max(s.imag for s in sizes)) / 2 + _PADDING
        xs = [column * (2 * half.real + _GAP) for column in self._columns()]
        step = 2 * half.imag + max(1.5, max(xs, default=0) / 14)
        centres = [complex(x, step * dimension) for x, (_, dimension) in zip(xs, self._grades)]
        for lower, upper in self._covers:
            ends = [centres[lower] + half.imag * 1j, centres[upper] - half.imag * 1j]
            scene.add(Path(ends, GREY, 1.5 * THIN))
        for picture, (low, high), centre in zip(pictures, boxes, centres):
            scene.add(
                Path(rectangle(centre - half, centre + half), "#bbbbbb", closed=True, fill=WHITE)
            )
            scene.include(picture, centre - (low + high) / 2)
        for dimension in sorted({dimension for _, dimension in self._grades}):
            scene.add(Label(complex(-0.8, step * dimension), str(dimension), 0.8, GREY))
        return scene
