r"""
The vertices and edges of a plabic graph
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from sage.rings.integer import Integer

from sage_tduality.kernel.plabic.embedding import Dart, Embedding, Vertex
from sage_tduality.plabic.parent import PlabicGraphs
from sage_tduality.reading.arguments import (
    brief,
    is_flag,
)

if TYPE_CHECKING:
    from sage_tduality.plabic.graph import PlabicGraph


Edge = tuple[Any, ...]


class GraphBase:
    r"""
    What every topic needs of a plabic graph: its embedding, and the names of its parts.

    EXAMPLES::

        sage: from sage_tduality import PlabicGraph
        sage: PlabicGraph({"a": [1, 2, 3]}).edges()
        [(1, 'a'), (2, 'a'), (3, 'a')]
    """

    _embedding: Embedding
    _code: Any

    @staticmethod
    def _from_embedding(graph: Embedding) -> PlabicGraph:
        parent = PlabicGraphs(graph.n)
        return parent.element_class(parent, graph)

    def _vertex(self, vertex: Vertex, internal: bool = False) -> Vertex:
        graph = self._embedding
        if is_flag(vertex) or vertex not in graph.around or internal and vertex in graph.boundary:
            raise ValueError(f"{brief(vertex)} is not {'an internal' if internal else 'a'} vertex")
        return vertex

    def _dart(self, edge: Edge) -> Dart:
        if not isinstance(edge, (tuple, list)) or len(edge) not in (2, 3):
            raise TypeError(f"an edge is a pair of vertices, not {brief(edge)}")
        u, v, copy = (*edge, 0)[:3]
        graph = self._embedding
        copies = [e for e in graph.around[self._vertex(u)] if graph.head((u, e)) == v]
        if is_flag(copy) or is_flag(v) or copy not in range(len(copies)):
            raise ValueError(f"there is no edge {brief(tuple(edge))}")
        return u, copies[copy]

    def size(self) -> Integer:
        r"""
        Return `n`, the number of boundary vertices.

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: PlabicGraph({"a": [1, 2, 3]}).size()
            3
        """
        return Integer(self._embedding.n)

    def black_vertices(self) -> list[Vertex]:
        r"""
        Return the black vertices.

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: PlabicGraph({"a": [1, 2, "b"], "b": ["a", 3, 4]}, black=["b"]).black_vertices()
            ['b']
        """
        return [v for v in self._embedding.internal() if v in self._embedding.black]

    def white_vertices(self) -> list[Vertex]:
        r"""
        Return the white vertices.

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: PlabicGraph({"a": [1, 2, "b"], "b": ["a", 3, 4]}, black=["b"]).white_vertices()
            ['a']
        """
        return [v for v in self._embedding.internal() if v not in self._embedding.black]

    def neighbors(self, vertex: Vertex) -> list[Vertex]:
        r"""
        Return the neighbours of ``vertex``, clockwise and once for each edge.

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: PlabicGraph({"a": [1, 2, 3]}).neighbors("a")
            [2, 3, 1]
        """
        return self._embedding.neighbours(self._vertex(vertex))

    def to_dict(self) -> dict[Vertex, list[Vertex]]:
        r"""
        Return the neighbours of every vertex, as the constructor takes them.

        EXAMPLES::

            sage: from sage_tduality import LeDiagram, PlabicGraph
            sage: G = LeDiagram("++", n=3).to_plabic_graph()
            sage: G == PlabicGraph(G.to_dict(), black=G.black_vertices())
            True
        """
        return {vertex: self.neighbors(vertex) for vertex in self._embedding.around}

    def edges(self) -> list[Edge]:
        r"""
        Return the edges.

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: PlabicGraph({"a": [1, "b", "b"], "b": ["a", "a", 2]}).edges()
            [(1, 'a'), (2, 'b'), ('a', 'b'), ('a', 'b', 1)]
        """
        graph, edges = self._embedding, []
        for edge, (u, v) in graph.ends.items():
            copy = graph.neighbours(u)[: graph.around[u].index(edge)].count(v)
            edges.append((u, v, copy) if copy else (u, v))
        return edges

    def graph(self) -> Any:
        r"""
        Return the underlying Sage graph, without colours or embedding.

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: PlabicGraph({"a": [1, 2, 3]}).graph().is_tree()
            True
        """
        from sage.graphs.graph import Graph

        edges = self.edges()
        data = [list(self._embedding.around), [edge[:2] for edge in edges]]
        return Graph(data, format="vertices_and_edges", multiedges=any(len(e) > 2 for e in edges))
