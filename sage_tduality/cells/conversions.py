r"""
The other names of a cell
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from sage.combinat.combinatorial_map import combinatorial_map
from sage.combinat.permutation import Permutations

from sage_tduality.cells.base import KINDS, CellBase, Kind
from sage_tduality.kernel.plabic.constructions import bridge_decomposition, bridge_graph, le_graph
from sage_tduality.reading import lists
from sage_tduality.reading.arguments import as_option

if TYPE_CHECKING:
    from sage_tduality.cells.decorated_permutation import DecoratedPermutation
    from sage_tduality.cells.grassmann_necklace import GrassmannNecklace
    from sage_tduality.cells.le_diagram import LeDiagram
    from sage_tduality.cells.positroid import Positroid
    from sage_tduality.plabic.graph import PlabicGraph


class Conversions(CellBase):
    r"""
    The methods that give a cell under another name, or take it from one.

    EXAMPLES::

        sage: from sage_tduality import DecoratedPermutation
        sage: DecoratedPermutation([2, 3, 1]).to_le_diagram()
        Le diagram of type (1, 3): ++
    """

    @combinatorial_map(name="to decorated permutation")
    def to_decorated_permutation(self) -> DecoratedPermutation:
        r"""
        Return the decorated permutation of this cell.

        EXAMPLES::

            sage: from sage_tduality import LeDiagram
            sage: LeDiagram("00++0/+++/0", n=8).to_decorated_permutation()
            [3, 2, 5, 1, 6, 8, -7, 4]
        """
        return KINDS["DecoratedPermutations"]._from_cell(self)

    @combinatorial_map(name="to Le diagram")
    def to_le_diagram(self) -> LeDiagram:
        r"""
        Return the Le diagram of this cell.

        EXAMPLES::

            sage: from sage_tduality import DecoratedPermutation
            sage: DecoratedPermutation([3, 4, 1, 2]).to_le_diagram()
            Le diagram of type (2, 4): ++/++
        """
        return KINDS["LeDiagrams"]._from_cell(self)

    @combinatorial_map(name="to Grassmann necklace")
    def to_grassmann_necklace(self) -> GrassmannNecklace:
        r"""
        Return the Grassmann necklace of this cell.

        EXAMPLES::

            sage: from sage_tduality import LeDiagram
            sage: LeDiagram("00++0/+++/0", n=8).to_grassmann_necklace()
            Grassmann necklace (147, 347, 347, 457, 157, 167, 178, 178)
        """
        return KINDS["GrassmannNecklaces"]._from_cell(self)

    @combinatorial_map(name="to positroid")
    def to_positroid(self) -> Positroid:
        r"""
        Return the positroid of this cell.

        EXAMPLES::

            sage: from sage_tduality import LeDiagram
            sage: LeDiagram("00++0/+++/0", n=8).to_positroid().number_of_bases()
            11
        """
        return KINDS["Positroids"]._from_cell(self)

    @combinatorial_map(name="to plabic graph")
    def to_plabic_graph(self, algorithm: str = "le") -> PlabicGraph:
        r"""
        Return a reduced plabic graph of this cell.

        INPUT:

        - ``algorithm`` -- ``"le"`` for the graph of the Le diagram, or ``"bridge"`` for that of
          :meth:`bridge_decomposition`

        EXAMPLES::

            sage: from sage_tduality import DecoratedPermutation
            sage: DecoratedPermutation([3, 4, 1, 2]).to_plabic_graph("bridge")
            Plabic graph with 4 boundary, 4 black and 4 white vertices
        """
        from sage_tduality.plabic.graph import PlabicGraph

        if as_option(algorithm, "algorithm", ("le", "bridge")) == "le":
            return PlabicGraph._from_embedding(le_graph(self._diagram())[0])
        return PlabicGraph._from_embedding(bridge_graph(self._signed()))

    def bridge_decomposition(self: Kind) -> tuple[list[tuple[int, int]], Kind]:
        r"""
        Return the bridges `(i, j)` in the order of removal, and the cell of dimension 0 left over.

        Each is the first pair `i < j` with only fixed points between and `f(i) < f(j)`. The
        graph adds them back in reverse order, white at `i` and black at `j`.

        EXAMPLES::

            sage: from sage_tduality import DecoratedPermutation
            sage: DecoratedPermutation([3, 4, 1, 2]).bridge_decomposition()
            ([(1, 2), (2, 3), (1, 2), (2, 4)], [-1, -2, 3, 4])
        """
        bridges, lollipops = bridge_decomposition(self._signed())
        return bridges, self._from_signed(lollipops)

    @classmethod
    def from_bruhat_interval(cls: type[Kind], u: Any, w: Any, k: int) -> Kind:
        r"""
        Return the cell of rank ``k`` with the permutation `u w^{-1}`.

        INPUT:

        - ``u``, ``w`` -- permutations with `u \leq w` in the Bruhat order
        - ``k`` -- the only position at which ``w`` may have a descent

        EXAMPLES::

            sage: from sage_tduality import DecoratedPermutation
            sage: DecoratedPermutation.from_bruhat_interval([1, 2, 3, 4], [3, 4, 1, 2], 2)
            [3, 4, 1, 2]
        """
        return cls._from_signed(lists.bruhat_interval(u, w, k))

    def to_bruhat_interval(self) -> tuple[Any, Any]:
        r"""
        Return the permutations `u \leq w`, with `w` Grassmannian, such that `\pi(w(i)) = u(i)`.

        The bases are the sets `\{v(1), \ldots, v(k)\}` for `u \leq v \leq w`.

        EXAMPLES::

            sage: from sage_tduality import DecoratedPermutation
            sage: u, w = DecoratedPermutation([3, 2, 5, 1, 6, 8, -7, 4]).to_bruhat_interval(); u, w
            ([1, 7, 4, 3, 2, 5, 6, 8], [4, 7, 8, 1, 2, 3, 5, 6])
            sage: w.length() - u.length()
            5
        """
        pi = self._signed()
        w = sorted(range(1, len(pi) + 1), key=lambda i: pi[i - 1] >= i)
        group = Permutations(len(pi))
        return group([abs(pi[i - 1]) for i in w]), group(w)
