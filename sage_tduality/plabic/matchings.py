r"""
The matchings of a plabic graph, and the points that their weights give
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from sage_tduality.kernel import permutations
from sage_tduality.kernel.plabic.embedding import Dart
from sage_tduality.kernel.plabic.moves import make_bipartite
from sage_tduality.kernel.plabic.orientations import leaves
from sage_tduality.plabic.base import Edge
from sage_tduality.plabic.moves import GraphMoves


class GraphMatchings(GraphMoves):
    r"""
    The methods on the almost perfect matchings of a plabic graph.

    EXAMPLES::

        sage: from sage_tduality import PlabicGraph
        sage: PlabicGraph({"a": [1, 2, 3]}).plucker_coordinates([4, 5, 6])[frozenset([2])]
        5
    """

    def matchings(self) -> Iterator[tuple[frozenset[int], list[Edge]]]:
        r"""
        Iterate over the almost perfect matchings of :meth:`bipartite`, as pairs (basis, edges).

        A matching covers every internal vertex. Its basis has the matched labels with a white
        neighbour and the unmatched ones with a black neighbour.

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: min(PlabicGraph({"a": [1, 2, 3]}).matchings(), key=lambda pair: min(pair[0]))
            (frozenset({1}), [(1, 'a')])
        """
        from sage_tduality.points.matchings import basis, matchings

        graph = self.bipartite()
        names = graph.edges()
        for matching in matchings(graph._embedding):
            yield basis(graph._embedding, matching), [names[edge] for edge in sorted(matching)]

    def plucker_coordinates(self, weights: Any = None) -> dict[frozenset[int], Any]:
        r"""
        Return, for each basis, the total weight of its matchings.

        INPUT:

        - ``weights`` -- positive exact numbers or polynomials, as a list in the order of
          :meth:`edges` or a dictionary on edges. An edge without a weight has weight 1.
          Where :meth:`bipartite` divides the edge ``(u, v)``, the half at ``u`` has the weight

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: PlabicGraph({"a": [1, 2, 3]}).plucker_coordinates({("a", 2): 1/2})[frozenset([2])]
            1/2
        """
        from sage_tduality.points.matchings import weighted_sums

        return weighted_sums(self._embedding, *self._weights(weights))

    def _weights(self, weights: Any) -> tuple[dict[Dart, Any], Any]:
        from sage_tduality.points.parametrisation import positive_weights, weight_list

        if not isinstance(weights, Mapping):
            edges = self.edges()
            values = weight_list(
                [1] * len(edges) if weights is None else weights, len(edges), "edges"
            )
            weights = dict(zip(edges, values))
        darts = list(map(self._dart, weights))
        if len({edge for _, edge in darts}) < len(darts):
            raise ValueError("an edge has two weights, as (u, v) and as (v, u)")
        ring, values = positive_weights(list(weights.values()))
        return dict(zip(darts, values)), ring

    def matrix(self, weights: Any = None) -> Any:
        r"""
        Return the boundary measurement: its minors are proportional to :meth:`plucker_coordinates`.

        The matrix is in reduced echelon form, and the graph need not be reduced. With numbers for
        ``weights`` this takes polynomial time; with variables it lists the matchings.

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: G = PlabicGraph({"a": [1, 2, "b"], "b": ["a", 3, 4]}, black=["b"])
            sage: G.matrix({(2, "a"): 5})
            [ 1  5  0 -1]
            [ 0  0  1  1]
        """
        from sage_tduality.points.measurement import boundary_measurement

        sources = permutations.anti_excedances(self._cell)
        return boundary_measurement(self._embedding, *self._weights(weights), sources)

    def perfect_orientations(self) -> Iterator[Any]:
        r"""
        Iterate over the perfect orientations, as Sage digraphs; each matching gives one.

        One edge leaves each black vertex, and one enters each white vertex. The sources on the
        boundary form the matching's basis. If the graph has parallel edges, each edge is labelled
        by its name in :meth:`edges`.

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: sorted(O.sources() for O in PlabicGraph({"a": [1, 2, 3]}).perfect_orientations())
            [[1], [2], [3]]
        """
        from sage.graphs.digraph import DiGraph

        from sage_tduality.points.matchings import matchings

        graph, divided, names = self._embedding, self._embedding.copy(), self.edges()
        halves, has_copies = make_bipartite(divided), any(len(name) > 2 for name in names)
        for matching in map(set, matchings(divided)):
            arcs = []
            for (edge, (u, v)), name in zip(graph.ends.items(), names):
                is_forward = leaves(divided, matching, (u, halves.get(edge, [edge])[0]))
                arcs.append((*((u, v) if is_forward else (v, u)), name if has_copies else None))
            data = [list(graph.around), arcs]
            yield DiGraph(data, format="vertices_and_edges", multiedges=has_copies)
