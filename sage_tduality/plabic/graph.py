r"""
Plabic graphs
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from sage.misc.inherit_comparison import InheritComparisonClasscallMetaclass
from sage.structure.element import Element

from sage_tduality.cells.element import Cell
from sage_tduality.drawing.drawable import Drawable, Drawing
from sage_tduality.kernel.plabic.embedding import Embedding, Vertex
from sage_tduality.persistence import reduction
from sage_tduality.plabic.duality import GraphDuality
from sage_tduality.plabic.matchings import GraphMatchings
from sage_tduality.plabic.parent import PlabicGraphs
from sage_tduality.plabic.picture import PlabicPicture
from sage_tduality.reading.arguments import (
    as_flag,
    as_labels,
    is_flag,
)
from sage_tduality.reading.drawings import read_drawing
from sage_tduality.reading.face_labels import read_face_labels
from sage_tduality.reading.graphs import read_embedding

#: Above this many vertices, a notebook shows the ``repr`` in place of a picture.
MAX_DISPLAYED_VERTICES = 400


class PlabicGraph(
    GraphDuality, GraphMatchings, Drawable, Element, metaclass=InheritComparisonClasscallMetaclass
):
    r"""
    An immutable graph in a disk, with black and white internal vertices.

    The boundary vertices `1, \ldots, n` run clockwise, and each has one edge. Equality ignores
    the names of the internal vertices. Those that the package makes have negative names.

    INPUT:

    - ``data`` -- a dictionary from each vertex to its neighbours, clockwise; the boundary
      vertices may be left out. Or any cell, for its Le graph
    - ``black`` -- the black vertices
    - ``n`` -- by default, the last of `1, 2, \ldots` that has one edge and is not black. It is
      required when such a vertex, with a list, comes after all those that omit theirs
    - ``boundary`` -- the names of the boundary vertices, clockwise, if they are not `1, \ldots, n`.
      They get those names, and an internal vertex that had one of them gets a negative name

    For parallel edges, repeat the neighbour. The first copy in one list is paired with the last
    copy in the other, unless only another pairing is planar. Methods name an edge as ``(u, v)``,
    and further copies as ``(u, v, 1)`` and so on, in the order of ``neighbors(u)``.

    EXAMPLES::

        sage: from sage_tduality import PlabicGraph
        sage: G = PlabicGraph({"a": [1, 2, "b"], "b": ["a", 3, 4]}, black=["b"]); G
        Plabic graph with 4 boundary, 1 black and 1 white vertices
        sage: G.to_decorated_permutation()
        [2, 4, 1, 3]
        sage: PlabicGraph({"a": [1, "b", "b"], "b": ["a", "a", 2]}, black=["b"]).is_reduced()
        False
    """

    @staticmethod
    def __classcall_private__(
        cls: type[PlabicGraph], data: Any, black: Any = (), n: Any = None, boundary: Any = None
    ) -> PlabicGraph:
        if not isinstance(data, (Cell, PlabicGraph)):
            return cls._from_embedding(read_embedding(data, black, n, boundary))
        if black or n not in (None, data.size()) or boundary is not None:
            raise ValueError("black=, n= and boundary= apply only to a dictionary of neighbours")
        return data.to_plabic_graph() if isinstance(data, Cell) else data

    @classmethod
    def from_drawing(
        cls, edges: Any, positions: Any = None, black: Any = (), boundary: Any = None
    ) -> PlabicGraph:
        r"""
        Return the graph that is drawn with straight edges, in coordinates where `y` points up.

        INPUT:

        - ``edges`` -- pairs of vertices, or a graph of Sage's or NetworkX's, without the circle
        - ``positions`` -- a dictionary from each vertex to its two coordinates, or a list for the
          vertices `0, 1, \ldots`; by default, those that the Sage graph has
        - ``black``, ``boundary`` -- as for :class:`PlabicGraph`

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: places = {"N": (0, 1), "E": (1, 0), "W": (-1, 0), "o": (0, 0)}
            sage: PlabicGraph.from_drawing(["oN", "oE", "oW"], places, boundary="NEW").type()
            (1, 3)
            sage: PlabicGraph.from_drawing(["oN", "oE", "oW"], places, boundary="WEN")
            Traceback (most recent call last):
            ...
            ValueError: the boundary ['W', 'E', 'N'] runs anticlockwise; list it clockwise, or if y
            points down in your coordinates, negate y
        """
        return cls._from_embedding(read_drawing(edges, positions, black, boundary))

    @classmethod
    def from_face_labels(cls, labels: Any, n: int) -> PlabicGraph:
        r"""
        Return the contracted reduced graph whose faces have these target labels.

        INPUT:

        - ``labels`` -- a maximal weakly separated collection of some cell, with its necklace, in
          any order; as sets, or as text such as ``"12 23 34 14 13"``
        - ``n`` -- the size

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: PlabicGraph.from_face_labels("12 23 34 14 13", 4).square_faces()
            [frozenset({1, 3})]
            sage: PlabicGraph.from_face_labels("12 23 34 14 13 24", 4)
            Traceback (most recent call last):
            ...
            ValueError: the labels [1, 3] and [2, 4] cross: they are not weakly separated
        """
        return cls._from_embedding(read_face_labels(labels, n))

    def __init__(self, parent: PlabicGraphs, graph: Embedding) -> None:
        Element.__init__(self, parent)
        # In canonical order, whatever is computed from a graph is the same for equal graphs.
        around = {vertex: edges for part in graph.components() for vertex, edges in part.items()}
        self._code = graph.code(around)
        canonical = {vertex: list(edges) for vertex, (_, edges) in zip(around, self._code)}
        self._embedding = Embedding(graph.n, canonical, graph.black)

    def __reduce__(self) -> tuple[Any, ...]:
        return reduction(
            "PlabicGraph", self._embedding.n, tuple(self._embedding.around), self._code
        )

    @staticmethod
    def _restore(n: int, names: tuple[Vertex, ...], code: Any) -> PlabicGraph:
        around = {name: list(edges) for name, (_, edges) in zip(names, code)}
        black = [name for name, (is_black, _) in zip(names, code) if is_black]
        return PlabicGraph._from_embedding(Embedding(n, around, black))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, PlabicGraph) and (self.size(), self._code) == (
            other.size(),
            other._code,
        )

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash(self._code)

    def _repr_(self) -> str:
        black, white = len(self.black_vertices()), len(self.white_vertices())
        return f"Plabic graph with {self.size()} boundary, {black} black and {white} white vertices"

    def _displays_picture(self) -> bool:
        graph = self._embedding
        return len(graph.around) <= MAX_DISPLAYED_VERTICES and len(graph.components()) == 1

    def _drawing(self) -> Drawing:
        return self.picture()._drawing()

    def picture(
        self, face_labels: Any = False, trips: Any = False, t_dual: bool = False
    ) -> PlabicPicture:
        r"""
        Return a picture with additions, to pass to ``latex`` or to plot.

        INPUT:

        - ``face_labels`` -- ``True`` or ``"target"``, or ``"source"``
        - ``trips`` -- ``True`` for all, or the starting points of one or several
        - ``t_dual`` -- whether to draw the graph as :meth:`t_dual` prepares it, under its T-dual

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: PlabicGraph({"a": [1, 2, 3]}).picture(face_labels=True, trips=[1])
            Picture of a plabic graph with 3 boundary vertices
        """
        n = self._embedding.n
        t_dual = as_flag(t_dual, "t_dual")
        starts = range(1, n + 1 if trips else 1) if is_flag(trips) else trips
        starts = starts if isinstance(starts, Iterable) else [starts]
        convention = "target" if is_flag(face_labels) and face_labels else face_labels or None
        if convention:
            self.face_labels(convention)
        graph = self._ready_for_duality(True) if t_dual else self
        return PlabicPicture(
            graph, convention, tuple(sorted(as_labels(starts, n, "trips"))), t_dual
        )

    def plot(
        self, face_labels: Any = False, trips: Any = False, t_dual: bool = False, **options: Any
    ) -> Any:
        r"""
        Return :meth:`picture` as Sage graphics; ``options`` are passed on to ``show``.

        EXAMPLES::

            sage: from sage_tduality import Positroids
            sage: type(Positroids(2, 4).top_cell().to_plabic_graph().plot(t_dual=True))
            <class 'sage.plot.graphics.Graphics'>
        """
        return self.picture(face_labels, trips, t_dual).plot(**options)

    def tikz(self, face_labels: Any = False, trips: Any = False, t_dual: bool = False) -> str:
        r"""
        Return :meth:`picture` as TikZ.

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: PlabicGraph({"a": [1, 2, 3]}).tikz(face_labels=True).count(r"\node")
            6
        """
        return self.picture(face_labels, trips, t_dual).tikz()

    def svg(self, face_labels: Any = False, trips: Any = False, t_dual: bool = False) -> str:
        r"""
        Return :meth:`picture` as the text of an SVG file.

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: G = PlabicGraph({"a": [1, 2, 3]})
            sage: G.svg().count("<text"), G.svg(face_labels=True).count("<text")
            (3, 6)
        """
        from sage_tduality.drawing.svg import to_svg

        return to_svg(self.picture(face_labels, trips, t_dual)._drawing()._scene(), repr(self))


PlabicGraphs.Element = PlabicGraph
