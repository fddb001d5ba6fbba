r"""
The moves on a plabic graph
"""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any

from sage_tduality.kernel.plabic import moves
from sage_tduality.kernel.plabic.embedding import Dart, Vertex
from sage_tduality.plabic.base import Edge
from sage_tduality.plabic.faces import GraphFaces
from sage_tduality.reading.arguments import (
    as_flag,
    as_labels,
    brief,
    entries_of,
)

if TYPE_CHECKING:
    from sage_tduality.plabic.graph import PlabicGraph


class GraphMoves(GraphFaces):
    r"""
    The methods that give another graph of the same cell.

    EXAMPLES::

        sage: from sage_tduality import PlabicGraph
        sage: PlabicGraph({"a": [1, 2, 3]}).square_faces()
        []
    """

    def contracted(self) -> PlabicGraph:
        r"""
        Return the graph without bivalent vertices and without edges inside one colour.

        A step that would join a vertex to itself is left out; no reduced graph has one.

        EXAMPLES::

            sage: from sage_tduality import LeDiagram
            sage: LeDiagram("++", n=3).to_plabic_graph().contracted()
            Plabic graph with 3 boundary, 0 black and 1 white vertices
        """
        graph = self._embedding.copy()
        moves.contract(graph)
        return self._from_embedding(graph)

    def contract_edge(self, u: Vertex, v: Vertex) -> PlabicGraph:
        r"""
        Return the graph with ``v`` merged into its neighbour ``u`` of the same colour.

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: G = PlabicGraph({"a": [1, 2, "b"], "b": ["a", 3, 4]})
            sage: G.contract_edge("a", "b").neighbors("a")
            [2, 3, 4, 1]
        """
        dart = self._dart((u, v))
        if not self._embedding.is_monochrome(dart[1]):
            raise ValueError("only an edge between two internal vertices of one colour contracts")
        return self._merged(dart)

    def _merged(self, dart: Dart) -> PlabicGraph:
        graph = self._embedding.copy()
        if graph.neighbours(dart[0]).count(graph.head(dart)) > 1:
            raise ValueError(
                f"the edges are parallel, so this would join {brief(dart[0])} to itself"
            )
        graph.merge(dart)
        return self._from_embedding(graph)

    def expand_vertex(self, vertex: Vertex, neighbors: Iterable[Vertex]) -> PlabicGraph:
        r"""
        Return the graph in which some edges of ``vertex`` move to a new neighbour of its colour.

        INPUT:

        - ``vertex`` -- an internal vertex
        - ``neighbors`` -- consecutive neighbours of it, in any order

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: PlabicGraph({"a": [1, 2, 3, 4]}).expand_vertex("a", [4, 1]).neighbors("a")
            [3, -1, 2]
        """
        graph = self._embedding.copy()
        moved = list(map(self._vertex, entries_of(neighbors, "neighbors", ordered=False)))
        edges = graph.around[self._vertex(vertex, internal=True)]
        for start in range(len(edges) if 0 < len(moved) <= len(edges) else 0):
            run = (edges * 2)[start : start + len(moved)]
            if Counter(graph.head((vertex, edge)) for edge in run) == Counter(moved):
                graph.split(vertex, run, vertex in graph.black)
                return self._from_embedding(graph)
        raise ValueError(f"{brief(moved)} are not consecutive neighbours of {brief(vertex)}")

    def insert_vertex(self, edge: Edge, black: Any = False) -> PlabicGraph:
        r"""
        Return the graph with a new bivalent vertex on ``edge``.

        INPUT:

        - ``edge`` -- as :meth:`edges` names it
        - ``black`` -- ``True`` or ``"black"``, or ``False`` or ``"white"``

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: PlabicGraph({1: [2], 2: [1]}).insert_vertex((1, 2), black=True).to_dict()
            {-1: [2, 1], 1: [-1], 2: [-1]}
        """
        graph = self._embedding.copy()
        vertex, number = self._dart(edge)
        is_named = isinstance(black, str) and black in ("black", "white")
        graph.split(vertex, [number], black == "black" if is_named else as_flag(black, "black"))
        return self._from_embedding(graph)

    def remove_vertex(self, vertex: Vertex) -> PlabicGraph:
        r"""
        Return the graph without this bivalent vertex.

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: PlabicGraph({"a": [1, 2]}).remove_vertex("a").to_dict()
            {1: [2], 2: [1]}
        """
        others = self.neighbors(self._vertex(vertex, internal=True))
        if len(others) != 2:
            raise ValueError(f"{brief(vertex)} has degree {len(others)}, so it is not bivalent")
        return self._merged(self._dart((others[0], vertex)))

    def _squares(self, convention: str = "target") -> dict[frozenset[int], list[Dart]]:
        graph = self._embedding
        faces = zip(self.face_labels(convention), graph.faces())
        return {label: face for label, face in faces if moves.is_square(graph, face)}

    def _after_square_move(self, face: list[Dart]) -> PlabicGraph:
        graph = self._embedding.copy()
        moves.square_move(graph, face)
        return self._from_embedding(graph)

    def square_faces(self, convention: str = "target") -> list[frozenset[int]]:
        r"""
        Return the labels of the faces at which :meth:`square_move` applies.

        EXAMPLES::

            sage: from sage_tduality import Positroids
            sage: Positroids(2, 4).top_cell().to_plabic_graph().square_faces()
            [frozenset({2, 4})]
        """
        return sorted(self.contracted()._squares(convention), key=sorted)

    def square_move(self, label: Iterable[int], convention: str = "target") -> PlabicGraph:
        r"""
        Return the contracted graph after the square move at the face with this label.

        EXAMPLES::

            sage: from sage_tduality import Positroids
            sage: Positroids(2, 4).top_cell().to_plabic_graph().square_move([2, 4]).square_faces()
            [frozenset({1, 3})]
        """
        graph, wanted = self.contracted(), as_labels(label, self._embedding.n, "the label")
        squares = graph._squares(convention)
        if wanted not in squares:
            choices = brief(sorted(map(sorted, squares)))
            raise ValueError(
                f"no square face has the label {sorted(wanted)}; the squares are {choices}"
            )
        return graph._after_square_move(squares[wanted])

    def move_class(self) -> Iterator[PlabicGraph]:
        r"""
        Iterate over the contracted graphs that square moves reach from this reduced graph.

        EXAMPLES::

            sage: from sage_tduality import Positroids
            sage: len(list(Positroids(2, 5).top_cell().to_plabic_graph().move_class()))
            5
        """
        self._signed()
        return self.contracted()._breadth_first()

    def _breadth_first(self: Any) -> Iterator[PlabicGraph]:
        queue, seen = deque([self]), {self._code}
        while queue:
            graph = queue.popleft()
            yield graph
            for neighbour in map(graph._after_square_move, graph._squares().values()):
                if neighbour._code not in seen:
                    seen.add(neighbour._code)
                    queue.append(neighbour)

    def bipartite(self) -> PlabicGraph:
        r"""
        Return the graph with a vertex on each edge inside one colour or between boundary vertices.

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: PlabicGraph({"a": [1, 2, "b"], "b": ["a", 3, 4]}).bipartite()
            Plabic graph with 4 boundary, 1 black and 2 white vertices
        """
        graph = self._embedding.copy()
        moves.make_bipartite(graph)
        return self._from_embedding(graph)
