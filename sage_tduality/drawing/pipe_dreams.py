r"""
Pictures of pipe dreams
"""

from collections.abc import Iterator, Mapping, Sequence

from sage_tduality.drawing.canvas import Canvas
from sage_tduality.drawing.diagrams import Grid, labelled_array
from sage_tduality.drawing.drawable import Drawing
from sage_tduality.drawing.scene import BLACK, PALETTE, THICK, THIN, Path, Point, Scene, curve
from sage_tduality.kernel.diagrams import Box, Diagram

_LEFT, _UP = -1 + 0j, 1j

# A pipe's way through one box, by its directions in and out: plain ASCII, highlighted ASCII,
# plain Unicode and highlighted Unicode, each as three lines between slashes.
_STROKES = {
    (_LEFT, _LEFT): ("/-----/", "/#####/", "/─────/", "/━━━━━/"),
    (_UP, _UP): ("  |/  |/  |", "  #/  #/  #", "  │/  │/  │", "  ┃/  ┃/  ┃"),
    (_LEFT, _UP): ("  \\/   `-/", "  #/   ##/", "  ╰╮/   ╰─/", "  ┗┓/   ┗━/"),
    (_UP, _LEFT): ("/-./  \\", "/##/  #", "/─╮/ ╰╮", "/━┓/ ┗┓"),
}


class PipeDrawing(Drawing):
    r"""
    The pipes of a diagram, directed from the south-east border to the north-west one.

    EXAMPLES::

        sage: from sage_tduality import LeDiagram
        sage: unicode_art(LeDiagram("+0/+", n=4).to_pipe_dream().highlight(3))
             4    2
             ↑    ↑
             ╰╮   │
        1 ←━┓ ╰───│── 1
            ┗┓    │
             ┗┓   2
        3 ←─╮ ┗━ 3
            ╰╮
             4
    """

    def __init__(
        self,
        diagram: Diagram,
        pipes: Mapping[int, Sequence[Box]],
        highlighted: Sequence[int],
        palette: Sequence[str] = PALETTE,
    ) -> None:
        self._grid = Grid(diagram)
        self._pipes = pipes
        self._colours = {i: palette[place % len(palette)] for place, i in enumerate(highlighted)}

    def _steps(self, i: int) -> Iterator[tuple[Box, Point, Point]]:
        grid = self._grid
        heading = -grid.border(i)[1]
        for box in self._pipes[i]:
            turns = grid.filling[grid.place[box[0]]][grid.place[box[1]]]
            leaving = _LEFT + _UP - heading if turns else heading
            yield box, heading, leaving
            heading = leaving

    def _in_painting_order(self) -> list[int]:
        return sorted(self._pipes, key=self._colours.__contains__)

    def _lines(self, unicode: bool) -> list[str]:
        grid, canvas = self._grid, Canvas()
        margin = len(str(grid.n)) + 2 if grid.rows else 0
        top = 2 if grid.columns else -1
        for i in self._in_painting_order():
            for (row, column), *turn in self._steps(i):
                stroke = _STROKES[turn[0], turn[1]][2 * unicode + (i in self._colours)]
                for y, part in enumerate(stroke.split("/"), top + 3 * grid.place[row]):
                    canvas.write(y, margin + 5 * grid.place[column], part)
        for row, length in grid.lengths.items():
            y = top + 3 * grid.place[row] + 1
            canvas.write(y, 0, f"{row:>{margin - 2}} {'←' if unicode else '<'}")
            canvas.write(y, margin + 5 * length + 1, str(row))
        for column, height in grid.heights.items():
            x = margin + 5 * grid.place[column] + 2
            for y, text in (
                (0, str(column)),
                (1, "↑" if unicode else "^"),
                (top + 3 * height, str(column)),
            ):
                canvas.write(y, x, text)
        return canvas.lines()

    def _formula(self) -> str:
        grid = self._grid
        colours = {box: colour for i, colour in self._colours.items() for box in self._pipes[i]}
        rows = []
        for row, entries in zip(grid.rows, grid.filling):
            tiles = [r"{}_{\urcorner}{}^{\llcorner}" if entry else "+" for entry in entries]
            rows.append(
                [
                    rf"\boxed{{{tile}}}" if (row, c) in colours else tile
                    for c, tile in zip(grid.columns, tiles)
                ]
            )
        return labelled_array(grid, rows)

    def _scene(self) -> Scene:
        scene = self._grid.frame("#cccccc")
        for i in self._in_painting_order():
            self.add_pipe(scene, i)
        return scene

    def add_pipe(self, scene: Scene, i: int) -> None:
        r"""
        Paint pipe ``i``, with the label at which it leaves.

        EXAMPLES::

            sage: from sage_tduality import LeDiagram
            sage: from sage_tduality.drawing.scene import Scene
            sage: scene = Scene()
            sage: LeDiagram("+", n=2).to_pipe_dream()._drawing().add_pipe(scene, 1)
            sage: scene.shapes[-1].text
            '2'
        """
        grid = self._grid
        start, outward = grid.border(i)
        points, heading = [start], -outward
        for box, entering, heading in self._steps(i):
            centre = grid.centre(box)
            bend = curve(centre - entering / 2, centre, centre + heading / 2)
            points += bend[-1:] if entering == heading else bend[1:]
        end, colour = points[-1], self._colours.get(i, BLACK)
        width = 1.5 * THICK if i in self._colours else 1.5 * THIN
        scene.add(Path([*points, end + 0.2 * heading], colour, width))
        scene.arrowhead(end, end + 0.4 * heading, colour, 0.18 + width)
        target = grid.rows[int(-end.imag)] if heading == _LEFT else grid.columns[int(end.real)]
        scene.add(grid.label(target, end, heading, gap=0.47))
