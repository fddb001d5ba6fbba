r"""
The amplituhedron with `m = 2`
"""

from __future__ import annotations

from functools import cached_property
from typing import Any

from sage_tduality.cells.positroid import Positroid, Positroids
from sage_tduality.geometry.space import TiledSpace
from sage_tduality.kernel import permutations, polygons
from sage_tduality.kernel.permutations import Signed
from sage_tduality.kernel.polygons import Arc
from sage_tduality.reading.arguments import as_integer, as_label, as_size, brief, is_invalid


class Amplituhedron(TiledSpace):
    r"""
    The amplituhedron `A(n, k, 2)`: the row spaces of `Y = CZ`, for `C` in a positroid cell.

    A tile is the image of the T-dual of a tile of the hypersimplex `\Delta(k+1, n)`.

    INPUT:

    - ``n``, ``k`` -- integers with `k + 2 \leq n`
    - ``m`` -- must be 2
    - ``Z`` -- an exact `n \times (k+2)` matrix with positive maximal minors; by default, row `i`
      is `(1, i, \ldots, i^{k+1})`

    EXAMPLES::

        sage: from sage_tduality import Amplituhedron
        sage: A = Amplituhedron(6, 2); A
        Amplituhedron(6, 2)
        sage: tiling = A.fan_tiling()
        sage: A.locate(A.random_point(tiling[3]), tiling) == tiling[3]
        True
    """

    _tag = "Amplituhedron"
    _power = 1

    def __init__(self, n: int, k: int, m: int = 2, Z: Any = None) -> None:
        if as_integer(m, "m") != 2:
            raise ValueError(f"only the amplituhedron with m = 2 is supported, not m = {brief(m)}")
        self._n, self._triangles = as_size(n), as_integer(k, "k", 0)
        if self._triangles + 2 > self._n:
            raise ValueError(
                f"the amplituhedron needs k + 2 <= n, but n = {n} and k = {brief(k)}; "
                "the order of the arguments is (n, k)"
            )
        self._rows = None if Z is None else self._positive_rows(Z)

    def _default_rows(self) -> tuple[tuple[int, ...], ...]:
        return tuple(tuple(i**p for p in range(self._triangles + 2)) for i in range(1, self._n + 1))

    def _positive_rows(self, data: Any) -> tuple[tuple[Any, ...], ...] | None:
        from sage_tduality.points.matrices import full_rank_matrix
        from sage_tduality.points.weights import cell_of_matrix

        width = self._triangles + 2
        Z = full_rank_matrix(data, self._n, width, "Z")
        try:
            is_positive = cell_of_matrix(Z.transpose()) == permutations.top_cell(width, self._n)
        except ValueError as error:
            if not is_invalid(error):
                raise
            is_positive = False
        if not is_positive or Z[:width].determinant() < 0:
            raise ValueError("Z is not positive: each of its maximal minors must be above zero")
        rows = tuple(map(tuple, Z.rows()))
        return None if rows == self._default_rows() else rows

    def _arguments(self) -> tuple[Any, ...]:
        return self._n, self._triangles, 2, self._rows

    def _repr_(self) -> str:
        return f"Amplituhedron({self._n}, {self._triangles})" + " with its own Z" * (
            self._rows is not None
        )

    def _latex_(self) -> str:
        return rf"\mathcal{{A}}_{{{self._n},{self._triangles},2}}"

    @cached_property
    def _Z(self) -> Any:
        from sage_tduality.points.matrices import exact_matrix

        Z = exact_matrix(self._rows or self._default_rows())
        Z.set_immutable()
        return Z

    def Z(self) -> Any:
        r"""
        Return the matrix `Z`.

        EXAMPLES::

            sage: from sage_tduality import Amplituhedron
            sage: Amplituhedron(4, 1).Z()
            [ 1  1  1]
            [ 1  2  4]
            [ 1  3  9]
            [ 1  4 16]
        """
        return self._Z

    def inverse_t_dual(self) -> TiledSpace:
        r"""
        Return the hypersimplex whose tilings T-duality carries to the tilings of this space.

        EXAMPLES::

            sage: from sage_tduality import Amplituhedron
            sage: Amplituhedron(6, 2).inverse_t_dual()
            Hypersimplex(3, 6)
        """
        return self._dual_space(forward=False)

    def point(self, C: Any) -> Any:
        r"""
        Return `Y = CZ`, for an exact `k \times n` matrix of rank `k` with minors of one sign.

        EXAMPLES::

            sage: from sage_tduality import Amplituhedron
            sage: Amplituhedron(4, 1).point([[1, 1, 1, 0]])
            [ 3  6 14]
        """
        from sage_tduality.points.matrices import full_rank_matrix
        from sage_tduality.points.weights import cell_of_matrix

        M = full_rank_matrix(C, self._triangles, self._n, "C")
        cell_of_matrix(M)
        return M * self._Z

    def random_point(self, cell: Any = None) -> Any:
        r"""
        Return the image of a random rational point of ``cell``, by default of the top cell.

        EXAMPLES::

            sage: from sage_tduality import Amplituhedron
            sage: Amplituhedron(6, 2).random_point().dimensions()
            (2, 4)
        """
        cells = Positroids._plain(self._triangles, self._n)
        return (
            cells.top_cell() if cell is None else cells(Positroid(cell))
        ).random_point() * self._Z

    def _twistors(self, Y: Any) -> _Twistors:
        from sage_tduality.points.matrices import full_rank_matrix

        return _Twistors(full_rank_matrix(Y, self._triangles, self._triangles + 2, "Y"), self._Z)

    def twistor(self, Y: Any, h: int, j: int) -> Any:
        r"""
        Return `\langle Y h j \rangle`, the determinant of `Y` stacked on rows `h` and `j` of `Z`.

        A change of basis in `Y` multiplies all of these by one factor.

        EXAMPLES::

            sage: from sage_tduality import Amplituhedron
            sage: Amplituhedron(4, 1).twistor([[3, 6, 14]], 1, 2)
            2
        """
        return self._twistors(Y)[as_label(h, self._n, "h"), as_label(j, self._n, "j")]

    def in_tile(self, Y: Any, x: Any) -> bool:
        r"""
        Return whether the row space of ``Y`` lies in the open tile of the cell ``x``.

        It does when the numbers `(-1)^s \langle Y h j \rangle`, over the arcs `(h, j)` of area
        `s`, are all positive or all negative.

        EXAMPLES::

            sage: from sage_tduality import Amplituhedron
            sage: A = Amplituhedron(4, 1)
            sage: [A.in_tile([[3, 6, 14]], tile) for tile in A.fan_tiling()]
            [True, False]
        """
        return self._twistors(Y).vanishing_arcs(self._to_hypersimplex(x)) == []

    def locate(self, Y: Any, tiling: Any) -> Positroid:
        r"""
        Return the tile of ``tiling`` whose interior holds ``Y``, or raise an error if none does.

        EXAMPLES::

            sage: from sage_tduality import Amplituhedron
            sage: A = Amplituhedron(4, 1)
            sage: A.locate([[3, 6, 14]], A.fan_tiling())
            Positroid of type (1, 4) with permutation [2, 3, 1, 4]
            sage: A.locate([[2, 4, 10]], A.fan_tiling())
            Traceback (most recent call last):
            ...
            ValueError: Y is on a wall or outside: the twistors vanish at the arcs (1, 3)
        """
        twistors = self._twistors(Y)
        walls: set[Arc] = set()
        for w in self.tiling(tiling)._tiles:
            vanishing = twistors.vanishing_arcs(w)
            if vanishing == []:
                return self._from_hypersimplex(w)
            walls.update(vanishing or ())
        if walls:
            # Allowing zeros in the sign test is necessary for the closed tile, but not sufficient.
            arcs = ", ".join(map(str, sorted(walls)))
            raise ValueError(f"Y is on a wall or outside: the twistors vanish at the arcs {arcs}")
        raise ValueError("Y is outside the amplituhedron")


class _Twistors(dict[Arc, Any]):
    """The twistor coordinates of one point, computed as they are asked for."""

    def __init__(self, Y: Any, Z: Any) -> None:
        field = (Y.base_ring().one() * Z.base_ring().one()).parent()
        self._Y, self._Z = Y.change_ring(field), Z.change_ring(field)

    def __missing__(self, arc: Arc) -> Any:
        self[arc] = self._Y.stack(self._Z.matrix_from_rows([arc[0] - 1, arc[1] - 1])).determinant()
        return self[arc]

    def vanishing_arcs(self, w: Signed) -> list[Arc] | None:
        """Return the arcs at which the sign test gives zero, or ``None`` if signs differ."""
        signs = {arc: (-1) ** area * self[arc].sign() for arc, area in polygons.arcs(w).items()}
        return (
            None
            if {1, -1} <= set(signs.values())
            else [arc for arc, sign in signs.items() if not sign]
        )
