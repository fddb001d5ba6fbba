r"""
The faces of a plabic graph, their labels and their quiver
"""

from __future__ import annotations

from typing import Any

from sage_tduality.kernel import permutations
from sage_tduality.kernel.plabic import trips
from sage_tduality.kernel.plabic.embedding import Vertex
from sage_tduality.plabic.cell import GraphCell
from sage_tduality.reading.arguments import (
    as_option,
)


class GraphFaces(GraphCell):
    r"""
    The methods on the faces of a plabic graph.

    EXAMPLES::

        sage: from sage_tduality import PlabicGraph
        sage: PlabicGraph({"a": [1, 2, 3]}).face_labels()
        [frozenset({1}), frozenset({2}), frozenset({3})]
    """

    def faces(self) -> list[list[Vertex]]:
        r"""
        Return each face as its vertices, counterclockwise.

        The boundary faces come first, clockwise from the one between `n` and 1. There are fewer
        than `n` of them if the graph is not connected, since one face then has several arcs.

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: PlabicGraph({"a": [1, 2, 3]}).faces()
            [[3, 'a', 1], [1, 'a', 2], [2, 'a', 3]]
        """
        self._embedding.require_attached()
        graph, faces = self._embedding, []
        for darts in graph.faces():
            face = []
            for dart in darts:
                face += [dart[0]] + [graph.head(dart)] * (graph.head(dart) in graph.boundary)
            faces.append(face)
        return faces

    def face_labels(self, convention: str = "target") -> list[frozenset[int]]:
        r"""
        Return the labels of the faces of this reduced graph, in the order of :meth:`faces`.

        INPUT:

        - ``convention`` -- whether each trip puts its ``"target"`` or its ``"source"`` in the
          faces on its left

        EXAMPLES::

            sage: from sage_tduality import Positroids
            sage: G = Positroids(2, 4).top_cell().to_plabic_graph()
            sage: [sorted(label) for label in G.face_labels()]
            [[1, 2], [2, 3], [3, 4], [1, 4], [2, 4]]
        """
        w = self._signed()
        labels = trips.face_labels(self._embedding, w)
        if as_option(convention, "convention", ("target", "source")) == "target":
            return labels
        sources = permutations.inverse(w)
        return [frozenset(abs(sources[j - 1]) for j in label) for label in labels]

    def quiver(self) -> Any:
        r"""
        Return the quiver of this reduced graph, as a Sage ``ClusterQuiver``.

        The vertices are the target labels as sorted tuples, and the boundary faces are frozen.
        An arrow crosses each edge between a white and a black vertex, with white on its left.
        Two-cycles cancel, and arrows between frozen vertices are left out. Sage itself warns, the
        first time, when a quiver has frozen vertices.

        EXAMPLES::

            sage: from sage_tduality import Positroids
            sage: Positroids(3, 6).top_cell().to_plabic_graph().quiver().b_matrix().dimensions()
            (10, 4)
        """
        from sage_tduality.plabic.quiver import quiver

        return quiver(self._embedding, self.face_labels())
