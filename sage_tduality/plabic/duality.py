r"""
T-duality, duality and rotation on a plabic graph
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from sage_tduality.kernel.plabic import constructions, moves
from sage_tduality.kernel.plabic.embedding import Embedding
from sage_tduality.plabic.moves import GraphMoves
from sage_tduality.reading.arguments import as_integer

if TYPE_CHECKING:
    from sage_tduality.plabic.graph import PlabicGraph


class GraphDuality(GraphMoves):
    r"""
    The methods that build the graph of a related cell.

    EXAMPLES::

        sage: from sage_tduality import PlabicGraph
        sage: PlabicGraph({"a": [1, 2, 3]}).t_dual().to_decorated_permutation()
        [1, 2, 3]
    """

    def _ready_for_duality(self, forward: bool) -> PlabicGraph:
        cell = self.to_decorated_permutation()
        if fixed := cell.loops() if forward else cell.coloops():
            method, colour = ("t_dual", "black") if forward else ("inverse_t_dual", "white")
            raise ValueError(
                f"{method}() needs a graph with no {colour} lollipop, "
                f"but there is one at {fixed[0]}"
            )
        cell._require_t_domain(forward)
        graph = self.contracted()._embedding.copy()
        moves.make_trivalent(graph, black=forward)
        return self._from_embedding(graph)

    def t_dual(self) -> PlabicGraph:
        r"""
        Return the T-dual of a reduced graph without a black lollipop, built on the graph.

        The graph is contracted and its black vertices are made trivalent. Then each face gets a
        black vertex, and each old black vertex becomes a white one joined to its three faces.

        EXAMPLES::

            sage: from sage_tduality import DecoratedPermutation
            sage: G = DecoratedPermutation([2, 5, 1, 6, 8, 7, 4, 3]).to_plabic_graph()
            sage: G.t_dual().to_decorated_permutation()
            [3, 2, 5, 1, 6, 8, 7, 4]
        """
        return self._from_embedding(
            constructions.dual_graph(self._ready_for_duality(True)._embedding, True)
        )

    def inverse_t_dual(self) -> PlabicGraph:
        r"""
        Do as :meth:`t_dual` with the colours exchanged. The two undo each other up to moves.

        EXAMPLES::

            sage: from sage_tduality import DecoratedPermutation
            sage: G = DecoratedPermutation([3, 2, 5, 1, 6, 8, 7, 4]).to_plabic_graph()
            sage: G.inverse_t_dual().to_decorated_permutation()
            [2, 5, 1, 6, 8, 7, 4, 3]
        """
        return self._from_embedding(
            constructions.dual_graph(self._ready_for_duality(False)._embedding, False)
        )

    def dual(self) -> PlabicGraph:
        r"""
        Return the graph with the colours exchanged, which names the dual cell.

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: PlabicGraph({"a": [1, 2, 3]}).dual().to_decorated_permutation()
            [3, 1, 2]
        """
        graph = self._embedding
        return self._from_embedding(Embedding(graph.n, graph.around, self.white_vertices()))

    def rotate(self, r: int = 1) -> PlabicGraph:
        r"""
        Return the graph with each boundary vertex `i` renamed `i + r`, cyclically.

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: PlabicGraph({"a": [1, 2], "b": [3]}).rotate().to_decorated_permutation()
            [-1, 3, 2]
        """
        graph, steps = self._embedding, as_integer(r, "r")
        moved = {(i + steps - 1) % graph.n + 1: graph.around[i] for i in graph.boundary}
        return self._from_embedding(Embedding(graph.n, graph.around | moved, graph.black))
