r"""
The other names of a cell
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from sage.combinat.combinatorial_map import combinatorial_map
from sage.combinat.permutation import Permutations
from sage.rings.integer import Integer

from sage_tduality.cells.base import KINDS, CellBase, Kind
from sage_tduality.kernel import matroids, permutations
from sage_tduality.kernel.diagrams import mask_of
from sage_tduality.kernel.plabic.constructions import bridge_decomposition, bridge_graph, le_graph
from sage_tduality.kernel.plabic.trips import face_labels
from sage_tduality.kernel.plabic.weak_separation import mutation_class
from sage_tduality.reading import lists
from sage_tduality.reading.arguments import as_option

if TYPE_CHECKING:
    from sage_tduality.cells.decorated_permutation import DecoratedPermutation
    from sage_tduality.cells.grassmann_necklace import GrassmannNecklace
    from sage_tduality.cells.le_diagram import LeDiagram
    from sage_tduality.cells.positroid import Positroid
    from sage_tduality.plabic.graph import PlabicGraph


_CONVENTIONS = ("bases", "shape")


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

    def weakly_separated_collections(self) -> Iterator[frozenset[frozenset[int]]]:
        r"""
        Iterate over the sets of target face labels of the reduced plabic graphs of this cell.

        They are its maximal weakly separated collections. The first is that of the Le graph, and
        the others come by square moves on the labels alone.

        EXAMPLES::

            sage: from sage_tduality import Positroids
            sage: sum(1 for _ in Positroids(3, 7).top_cell().weakly_separated_collections())
            259
        """
        w = self._signed()
        necklace = set(matroids.necklace_masks(w) or [0])
        labels = map(mask_of, face_labels(le_graph(self._diagram())[0], w))
        return mutation_class(necklace, [label for label in labels if label not in necklace])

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

    def reverse_necklace(self) -> list[frozenset[int]]:
        r"""
        Return, for each `i`, the greatest basis in the order that starts at `i`.

        EXAMPLES::

            sage: from sage_tduality import DecoratedPermutation
            sage: [sorted(term) for term in DecoratedPermutation([3, 4, 1, 2]).reverse_necklace()]
            [[3, 4], [1, 4], [1, 2], [2, 3]]
        """
        w = self._signed()
        labels = frozenset(range(1, len(w) + 1))
        return [labels - term for term in permutations.necklace(permutations.dual(w))]

    def to_affine_permutation(self) -> Any:
        r"""
        Return the Sage affine permutation with the window `f(1) - k, \ldots, f(n) - k`.

        Its length is the codimension of the cell. Sage's groups need `n \geq 2`.

        EXAMPLES::

            sage: from sage_tduality import DecoratedPermutation
            sage: f = DecoratedPermutation([2, 1, 4, 3]).to_affine_permutation(); f
            Type A affine permutation with window [0, 3, 2, 5]
            sage: f.length()
            2
        """
        from sage.combinat.affine_permutation import AffinePermutationGroup

        k, n = self._type()
        if n < 2:
            raise ValueError(f"Sage has affine permutations only for n >= 2, not for n = {n}")
        window = [Integer(value - k) for value in permutations.to_affine(self._signed())]
        return AffinePermutationGroup(["A", n - 1, 1])(window)

    def to_bruhat_interval(self, convention: str = "bases") -> tuple[Any, Any]:
        r"""
        Return the permutations `u \leq w`, with `w` Grassmannian, that name this cell.

        INPUT:

        - ``convention`` -- with ``"bases"``, `\pi(w(i)) = u(i)`, and the bases are the sets
          `\{v(1), \ldots, v(k)\}` for `u \leq v \leq w`. With ``"shape"``, `w` has an inversion for
          each box of the Le diagram and `u` one for each 0; that is the former for the dual cell

        EXAMPLES::

            sage: from sage_tduality import DecoratedPermutation
            sage: pi = DecoratedPermutation([3, 2, 5, 1, 6, 8, -7, 4])
            sage: pi.to_bruhat_interval()
            ([1, 7, 4, 3, 2, 5, 6, 8], [4, 7, 8, 1, 2, 3, 5, 6])
            sage: [v.length() for v in pi.to_bruhat_interval(convention="shape")]
            [4, 9]
        """
        pi = self._signed()
        if as_option(convention, "convention", _CONVENTIONS) == "shape":
            pi = permutations.dual(pi)
        w = sorted(range(1, len(pi) + 1), key=lambda i: pi[i - 1] >= i)
        group = Permutations(len(pi))
        return group([abs(pi[i - 1]) for i in w]), group(w)

    @classmethod
    def from_bruhat_interval(
        cls: type[Kind], u: Any, w: Any, k: int, convention: str = "bases"
    ) -> Kind:
        r"""
        Return the cell of rank ``k`` that :meth:`to_bruhat_interval` takes to `(u, w)`.

        INPUT:

        - ``u``, ``w`` -- permutations with `u \leq w` in the Bruhat order
        - ``k`` -- the rank
        - ``convention`` -- ``"bases"``, in which ``w`` may have a descent only at `k`, or
          ``"shape"``, in which it may have one only at `n - k`

        EXAMPLES::

            sage: from sage_tduality import LeDiagram
            sage: LeDiagram.from_bruhat_interval([1, 2, 3, 4], [1, 3, 2, 4], 2)
            Le diagram of type (2, 4): 00/0+
            sage: LeDiagram.from_bruhat_interval([1, 2, 3, 4], [1, 3, 2, 4], 2, convention="shape")
            Le diagram of type (2, 4): +
        """
        by_shape = as_option(convention, "convention", _CONVENTIONS) == "shape"
        return cls._from_signed(lists.bruhat_interval(u, w, k, by_shape))
