r"""
The construction of Hu and Yeats: L-shapes and strings, glued section by section

This follows the definitions of their section 3, and shares nothing with the row algorithm
but the reading of `a_n`.
"""

from collections.abc import Iterator
from functools import reduce
from operator import or_
from typing import NamedTuple

from sage_tduality.kernel.diagram_duality import pivot_column
from sage_tduality.kernel.diagrams import Box, Diagram


class Glued(NamedTuple):
    r"""
    The data of a :class:`~sage_tduality.duality.l_shapes.Piece`.

    EXAMPLES::

        sage: from sage_tduality.kernel.gluing import Glued
        sage: Glued("string", 2, 2, 1, 1, ((1, 2),))
        Glued(kind='string', column=2, m=2, b_T=1, b_B=1, pluses=((1, 2),), s=0, t=0)
    """

    kind: str
    column: int
    m: int
    b_T: int
    b_B: int
    pluses: tuple[Box, ...]
    s: int = 0
    t: int = 0


def _new_labels(diagram: Diagram) -> list[int]:
    return sorted((*diagram[1], pivot_column(diagram)))


def _pieces(diagram: Diagram) -> Iterator[tuple[int, int, int, int, int, list[int], int, int]]:
    """Yield the section, column, m, b_T and b_B of each piece, its + in that column, s and t.

    A string has -1 for s.
    """
    n, labels, masks = diagram
    pivot = pivot_column(diagram)
    rows, used = list(zip(labels, masks)), reduce(or_, masks, 0)
    new_rows = {*labels, pivot, n + 1}
    section = m = glue = 0
    for column in range(1, n + 2):
        if column in new_rows:
            if section and m < column:
                yield section, column - 1, m, glue, glue, [glue], -1, 0
            section, m, glue = column, column + 1, column
        elif used >> column & 1:
            first = last = top = s = t = 0
            vertical = []
            for row, mask in rows:
                # 0 if the row stops short, 1 if its last + is here, and odd if it has a + here.
                if rest := mask >> column:
                    if rest & 1:
                        first, last = first or row, row
                        if rest > 1:
                            s += 1
                            vertical.append(row)
                        elif mask >> pivot & 1:
                            t += 1
                            vertical.append(row)
                    elif not first:
                        top = row
            bottom = pivot if last < pivot < column else last
            if first < pivot < column:
                top = first
            elif top < pivot < first:
                top = pivot
            vertical.append(pivot if top <= pivot <= bottom else top)
            yield section, column, m, top, bottom, vertical, s, t
            m, glue = column + 1, max(vertical)


def sections(diagram: Diagram) -> dict[int, list[Glued]]:
    r"""
    Return, for each row of the new diagram, the chain of pieces in its section, from the right.

    EXAMPLES::

        sage: from sage_tduality import LeDiagram
        sage: from sage_tduality.kernel.gluing import sections
        sage: [piece.pluses for piece in sections(LeDiagram("+0", n=4)._data)[2]]
        [((1, 4), (2, 3))]
    """
    result: dict[int, list[Glued]] = {row: [] for row in _new_labels(diagram)}
    for row, column, m, top, bottom, vertical, s, t in _pieces(diagram):
        boxes = [(r, column) for r in vertical] + [(bottom, c) for c in range(m, column)]
        kind = "L-shape" if s >= 0 else "string"
        result[row].append(Glued(kind, column, m, top, bottom, tuple(sorted(boxes)), max(s, 0), t))
    return result


def glue(diagram: Diagram) -> Diagram:
    r"""
    Return the loopless diagram made of the pieces of :func:`sections`.

    EXAMPLES::

        sage: from sage_tduality import LeDiagram
        sage: from sage_tduality.kernel.gluing import glue
        sage: glue(LeDiagram("+0", n=4)._data)
        (4, (1, 2), (16, 8))
    """
    masks = dict.fromkeys(_new_labels(diagram), 0)
    for _, column, m, _, bottom, vertical, _, _ in _pieces(diagram):
        bit = 1 << column
        masks[bottom] |= bit - (1 << m)
        for row in vertical:
            masks[row] |= bit
    return diagram[0], tuple(masks), tuple(masks.values())
