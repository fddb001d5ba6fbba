r"""
The matchings of a plabic graph, and the points that their weights give
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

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
        return weighted_sums(self._embedding, dict(zip(darts, values)), ring)
