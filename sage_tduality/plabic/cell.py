r"""
The trips of a plabic graph, and the cell that it names
"""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any

from sage.rings.integer import Integer

from sage_tduality.cells.decorated_permutation import DecoratedPermutation
from sage_tduality.kernel.plabic import moves, trips
from sage_tduality.kernel.plabic.embedding import Vertex
from sage_tduality.kernel.plabic.orientations import cell_of_matchings
from sage_tduality.plabic.base import GraphBase
from sage_tduality.reading.arguments import (
    as_label,
)

if TYPE_CHECKING:
    from sage_tduality.cells.grassmann_necklace import GrassmannNecklace
    from sage_tduality.cells.le_diagram import LeDiagram
    from sage_tduality.cells.positroid import Positroid
    from sage_tduality.plabic.graph import PlabicGraph


class GraphCell(GraphBase):
    r"""
    The methods that lead from a plabic graph to its cell.

    EXAMPLES::

        sage: from sage_tduality import PlabicGraph
        sage: PlabicGraph({"a": [1, 2, 3]}).type()
        (1, 3)
    """

    def trip(self, i: int) -> list[Vertex]:
        r"""
        Return the vertices on the trip from ``i``, which turns left at white and right at black.

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: PlabicGraph({"a": [1, 2, "b"], "b": ["a", 3, 4]}, black=["b"]).trip(2)
            [2, 'a', 'b', 4]
        """
        start = as_label(i, self._embedding.n, "the start of a trip")
        return [start, *map(self._embedding.head, trips.trip(self._embedding, start))]

    @cached_property
    def _verdict(self) -> str | tuple[int, ...]:
        """Return the permutation, or the reason why the graph is not reduced."""
        graph = self._embedding.copy()
        moves.contract(graph)
        return trips.why_not_reduced(graph) or trips.permutation(graph)

    def _signed(self) -> tuple[int, ...]:
        if isinstance(self._verdict, str):
            raise ValueError(
                f"the graph is not reduced: {self._verdict}; "
                "reduced() gives a graph whose trips name its cell"
            )
        return self._verdict

    @cached_property
    def _cell(self) -> tuple[int, ...]:
        """Return the permutation of the positroid of the matchings."""
        return (
            cell_of_matchings(self._embedding) if isinstance(self._verdict, str) else self._verdict
        )

    def _as_permutation(self) -> DecoratedPermutation:
        return DecoratedPermutation._from_signed(self._cell)

    def reduced(self) -> PlabicGraph:
        r"""
        Return a reduced graph of the same cell: this one if it is reduced, and else the Le graph.

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: bubble = PlabicGraph({"p": [1, "q", "q"], "q": ["p", "p", 2]}, black=["q"])
            sage: bubble.reduced().to_decorated_permutation()
            [2, 1]
        """
        graph: Any = self
        return graph if self.is_reduced() else self._as_permutation().to_plabic_graph()

    def is_reduced(self) -> bool:
        r"""
        Return whether the graph is reduced, by Postnikov's criterion on trips.

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: PlabicGraph({"a": [1, 2, "b"], "b": ["a"]}, black=["b"]).is_reduced()
            False
        """
        return not isinstance(self._verdict, str)

    def to_decorated_permutation(self) -> DecoratedPermutation:
        r"""
        Return the permutation that the trips of this reduced graph give.

        The trips of another graph need not name its cell, so that is refused: use :meth:`reduced`.

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: PlabicGraph({"a": [1, 2, 3], "b": [4]}).to_decorated_permutation()
            [2, 3, 1, -4]
        """
        return DecoratedPermutation._from_signed(self._signed())

    def type(self) -> tuple[Integer, Integer]:
        r"""
        Return the type `(k, n)` of the cell.

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: PlabicGraph({"a": [1, 2, 3]}).type()
            (1, 3)
        """
        return self._as_permutation().type()

    def dimension(self) -> Integer:
        r"""
        Return the dimension of the cell. A reduced graph has one face more than that.

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: PlabicGraph({"a": [1, 2, 3]}).dimension()
            2
        """
        return self._as_permutation().dimension()

    def to_le_diagram(self) -> LeDiagram:
        r"""
        Return the Le diagram of the cell.

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: PlabicGraph({"a": [1, 2, 3]}).to_le_diagram()
            Le diagram of type (1, 3): ++
        """
        return self._as_permutation().to_le_diagram()

    def to_grassmann_necklace(self) -> GrassmannNecklace:
        r"""
        Return the Grassmann necklace of the cell.

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: PlabicGraph({"a": [1, 2, 3]}).to_grassmann_necklace()
            Grassmann necklace (1, 2, 3)
        """
        return self._as_permutation().to_grassmann_necklace()

    def to_positroid(self) -> Positroid:
        r"""
        Return the positroid whose bases are those of the matchings, in polynomial time.

        The graph need not be reduced. One without a matching has no cell, and raises an error.

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: PlabicGraph({"a": [1, 2, 3]}).to_positroid()
            Positroid of type (1, 3) with permutation [2, 3, 1]
        """
        return self._as_permutation().to_positroid()
