r"""
The trips of a plabic graph, and the cell that it names
"""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING

from sage.rings.integer import Integer

from sage_tduality.cells.decorated_permutation import DecoratedPermutation
from sage_tduality.kernel.plabic import moves, trips
from sage_tduality.kernel.plabic.embedding import Vertex
from sage_tduality.plabic.base import GraphBase
from sage_tduality.reading.arguments import (
    as_label,
)

if TYPE_CHECKING:
    from sage_tduality.cells.grassmann_necklace import GrassmannNecklace
    from sage_tduality.cells.le_diagram import LeDiagram
    from sage_tduality.cells.positroid import Positroid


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
            raise ValueError(f"the graph is not reduced: {self._verdict}")
        return self._verdict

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

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: PlabicGraph({"a": [1, 2, 3], "b": [4]}).to_decorated_permutation()
            [2, 3, 1, -4]
        """
        return DecoratedPermutation._from_signed(self._signed())

    def type(self) -> tuple[Integer, Integer]:
        r"""
        Return the type `(k, n)` of the cell of this reduced graph.

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: PlabicGraph({"a": [1, 2, 3]}).type()
            (1, 3)
        """
        return self.to_decorated_permutation().type()

    def dimension(self) -> Integer:
        r"""
        Return the dimension of the cell of this reduced graph: one less than its number of faces.

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: PlabicGraph({"a": [1, 2, 3]}).dimension()
            2
        """
        return self.to_decorated_permutation().dimension()

    def to_le_diagram(self) -> LeDiagram:
        r"""
        Return the Le diagram of this reduced graph.

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: PlabicGraph({"a": [1, 2, 3]}).to_le_diagram()
            Le diagram of type (1, 3): ++
        """
        return self.to_decorated_permutation().to_le_diagram()

    def to_grassmann_necklace(self) -> GrassmannNecklace:
        r"""
        Return the Grassmann necklace of this reduced graph.

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: PlabicGraph({"a": [1, 2, 3]}).to_grassmann_necklace()
            Grassmann necklace (1, 2, 3)
        """
        return self.to_decorated_permutation().to_grassmann_necklace()

    def to_positroid(self) -> Positroid:
        r"""
        Return the positroid of this reduced graph.

        EXAMPLES::

            sage: from sage_tduality import PlabicGraph
            sage: PlabicGraph({"a": [1, 2, 3]}).to_positroid()
            Positroid of type (1, 3) with permutation [2, 3, 1]
        """
        return self.to_decorated_permutation().to_positroid()
