r"""
Which tile of an amplituhedron holds a point, and the canonical forms at that point
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import combinations, repeat
from random import Random
from typing import TYPE_CHECKING, Any, cast

from sage_tduality.cells.positroid import Positroid
from sage_tduality.geometry.bcfw import BCFWTiling
from sage_tduality.geometry.space import TiledSpace
from sage_tduality.kernel import permutations, polygons
from sage_tduality.kernel.bcfw import Derivation
from sage_tduality.kernel.permutations import Signed
from sage_tduality.kernel.polygons import Arc
from sage_tduality.progress import with_progress
from sage_tduality.reading.arguments import brief

if TYPE_CHECKING:
    from sage_tduality.points.forms import Preimage, Twistors


def _vanishing_arcs(twistors: Twistors, w: Signed) -> list[Arc] | None:
    """Return the arcs at which the sign test gives zero, or ``None`` if signs differ."""
    signs = {arc: (-1) ** area * twistors[arc].sign() for arc, area in polygons.arcs(w).items()}
    return None if {1, -1} <= set(signs.values()) else [arc for arc in signs if not signs[arc]]


def _is_inside(twistors: Twistors, found: Preimage, w: Signed) -> bool:
    from sage_tduality.points.weights import is_point_of

    return not found.pole and is_point_of(twistors.matrix(found), w)


class TilesAtAPoint(TiledSpace):
    r"""
    The methods of an amplituhedron that take a point `Y` and a tile, for `m = 2` and `m = 4`.

    For `m = 4`, a tile is a cell of the standard BCFW tiling, or of a rotation or reflection of it.
    It may also be such a cell for fewer labels, with the others as loops.

    EXAMPLES::

        sage: from sage_tduality import Amplituhedron
        sage: Amplituhedron(4, 1).form([[10, 33, 119]])
        1/140
    """

    _m: int
    _Z: Any

    def _point(self, Y: Any, needs_signs: bool = False) -> Any:
        from sage_tduality.points import matrices

        read = matrices.exact_matrix if needs_signs else matrices.matrix_without_signs
        return matrices.full_rank_matrix(Y, self._k, self._k + self._m, "Y", read)

    def _twistors(self, Y: Any, needs_signs: bool = False) -> Twistors:
        from sage_tduality.points.forms import Twistors

        return Twistors(self._point(Y, needs_signs), self._Z)

    def _derivations(self, x: Any) -> list[tuple[Derivation, tuple[int, ...]]]:
        """Return how each tiling that has the tile ``x`` derives it, with that tiling's labels."""
        cell, amplituhedron = self._cell(x), cast(Any, type(self))
        # Any rows of Z are positive too, so a tile stays one when loops are added to it.
        for loops in dict.fromkeys([frozenset(), cell.loops()]):
            kept = [i for i in range(1, self._n + 1) if i not in loops]
            if len(kept) < self._k + 4:
                break
            w, space = permutations.restrict(cell._data, kept), amplituhedron(len(kept), self._k, 4)
            if found := [
                (step, tuple(kept[i - 1] for i in image._labels))
                for image in BCFWTiling(space)._images()
                if (step := image._derivation(w))
            ]:
                return found
        raise ValueError(
            f"{brief(list(cell._data))} is in no rotation or reflection of the standard BCFW "
            f"tiling of {self}, even without its loops, so it is not known here to be a tile"
        )

    def _preimages(self, twistors: Twistors, tiling: BCFWTiling) -> Iterator[Preimage]:
        steps = with_progress(tiling._derivations.values(), "tiles", len(tiling))
        return (twistors.of_derivation(step, tiling._labels) for step in steps)

    def in_tile(self, Y: Any, x: Any) -> bool:
        r"""
        Return whether the row space of ``Y`` lies in the open tile of the cell ``x``.

        For `m = 2` it does when the numbers `(-1)^s \langle Y h j \rangle`, over the arcs `(h, j)`
        of area `s`, are all positive or all negative. For `m = 4` the preimage of ``Y`` is built
        from brackets, and must lie in the cell.

        EXAMPLES::

            sage: from sage_tduality import Amplituhedron
            sage: A = Amplituhedron(4, 1)
            sage: [A.in_tile([[3, 6, 14]], tile) for tile in A.fan_tiling()]
            [True, False]
        """
        self._only_for("in_tile", 2, 4)
        twistors = self._twistors(Y, needs_signs=True)
        if self._m == 2:
            return _vanishing_arcs(twistors, self._to_hypersimplex(x)) == []
        found = twistors.of_derivation(*self._derivations(x)[0])
        return _is_inside(twistors, found, self._cell(x)._data)

    def locate(self, Y: Any, tiling: Any = None) -> Positroid:
        r"""
        Return the tile whose interior holds ``Y``, or raise an error if none does.

        INPUT:

        - ``Y`` -- an exact `k \times (k + m)` matrix
        - ``tiling`` -- a tiling, or a list of its tiles; by default ``bcfw_tiling()``

        EXAMPLES::

            sage: from sage_tduality import Amplituhedron
            sage: Amplituhedron(6, 1, 4).locate([[6, 21, 91, 441, 2275]])
            Positroid of type (1, 6) with permutation [2, 4, 3, 5, 6, 1]
            sage: Amplituhedron(4, 1).locate([[2, 4, 10]])
            Traceback (most recent call last):
            ...
            ValueError: Y is on a wall or outside: the twistors vanish at the arcs (1, 3)
        """
        self._only_for("locate", 2, 4)
        twistors = self._twistors(Y, needs_signs=True)
        tiles = self.bcfw_tiling() if tiling is None else self.tiling(tiling)
        if self._m == 2:
            return self._locate_by_signs(twistors, tiles._tiles)
        poles = []
        for w, found in zip(tiles._tiles, self._preimages(twistors, tiles)):
            if _is_inside(twistors, found, w):
                return Positroid._from_signed(w)
            poles += [found.pole] * bool(found.pole)
        if poles:
            raise ValueError(f"Y is on a wall or outside: the bracket {poles[0]} vanishes")
        raise ValueError("Y is outside the amplituhedron")

    def _locate_by_signs(self, twistors: Twistors, tiles: tuple[Signed, ...]) -> Positroid:
        walls: set[Arc] = set()
        for w in with_progress(tiles, "tiles", len(tiles)):
            vanishing = _vanishing_arcs(twistors, w)
            if vanishing == []:
                return self._from_hypersimplex(w)
            walls.update(vanishing or ())
        if walls:
            # Allowing zeros in the sign test is necessary for the closed tile, but not sufficient.
            arcs = ", ".join(map(str, sorted(walls)))
            raise ValueError(f"Y is on a wall or outside: the twistors vanish at the arcs {arcs}")
        raise ValueError("Y is outside the amplituhedron")

    def form(self, Y: Any, tile: Any = None) -> Any:
        r"""
        Return the canonical form of ``tile``, or of the whole space, at an exact ``Y``.

        The number is the factor of the standard measure, so a change of basis `g` divides it by
        `\det(g)^{k+m}`. It is positive at `CZ` for `C` in the tile with positive minors. ``Y`` need
        not be inside, and may be complex or have variables. A pole raises an error; a wall between
        tiles is no pole of the whole space.

        EXAMPLES::

            sage: from sage_tduality import Amplituhedron
            sage: A = Amplituhedron(4, 1)
            sage: [A.form([[10, 33, 119]], tile) for tile in A.bcfw_tiling()]
            [-1/4760, 1/136]
            sage: A.form([[2, 4, 10]], [2, 3, 1, 4])
            Traceback (most recent call last):
            ...
            ValueError: Y is at a pole of the tile's form: the bracket <Y 1 3> vanishes
            sage: A.form([[2, 4, 10]])
            2/3
        """
        self._only_for("form", 2, 4)
        twistors = self._twistors(Y)
        if tile is None:
            value = self._sum_over_a_tiling(twistors)
            return self._form_on_every_wall(Y) if value is None else value
        if self._m == 2:
            ways = [twistors.of_polygons(polygons.subdivision(self._to_hypersimplex(tile)))]
        else:
            ways = [twistors.of_derivation(*way) for way in self._derivations(tile)]
        for found in ways:
            if not found.pole:
                return twistors.value(found)
        raise ValueError(f"Y is at a pole of the tile's form: the bracket {ways[0].pole} vanishes")

    def _tilings_at(self, twistors: Twistors) -> Iterator[Iterable[Preimage]]:
        tiling = self.bcfw_tiling()
        if isinstance(tiling, BCFWTiling):
            yield from (self._preimages(twistors, image) for image in tiling._images())
            return
        for turn in range(self._n):
            tiles = with_progress(tiling._tiles, "tiles", len(tiling))
            turned = map(permutations.rotate, tiles, repeat(turn))
            yield map(twistors.of_polygons, map(polygons.subdivision, turned))

    def _sum_over_a_tiling(self, twistors: Twistors) -> Any:
        """Return the sum over the first tiling that has no pole here, or else ``None``."""
        for preimages in self._tilings_at(twistors):
            terms = []
            for found in preimages:
                if found.pole:
                    break
                terms.append(twistors.value(found))
            else:
                return _balanced_sum(terms)
        return None

    def _facets(self) -> list[tuple[int, ...]]:
        edges = [(i, i % self._n + 1) for i in range(1, self._n + 1)]
        if self._m == 2:
            return list(edges)
        if self._n == self._k + 4:
            return [(*edge, *edges[(i + 2) % self._n]) for i, edge in enumerate(edges)]
        return [(*a, *b) for a, b in combinations(edges, 2) if not set(a) & set(b)]

    def _form_on_every_wall(self, Y: Any) -> Any:
        """Name the pole, or if there is none, take the limit along a line through ``Y``."""
        from sage_tduality.points.forms import Twistors, bracket_name

        twistors, point = self._twistors(Y), self._point(Y)
        for labels in self._facets():
            if not twistors[labels]:
                raise ValueError(
                    f"Y is at a pole of the form: the bracket {bracket_name(labels)} vanishes"
                )
        field = (point * self._Z.transpose()).base_ring()["epsilon"].fraction_field()
        rng, value = Random(0), None
        while value is None:
            line = point.change_ring(field)
            line += field.gen() * line.parent()([rng.randrange(-999, 1000) for _ in line.list()])
            value = self._sum_over_a_tiling(Twistors(line, self._Z))
        return value(0)


def _balanced_sum(terms: list[Any]) -> Any:
    """Add neighbours first, since their spurious poles cancel and keep the numbers short."""
    while len(terms) > 1:
        terms = [sum(terms[i : i + 2]) for i in range(0, len(terms), 2)]
    return terms[0]
