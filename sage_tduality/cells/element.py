r"""
What the four kinds of cell share: equality, saving, and one mixin for each topic
"""

from __future__ import annotations

import operator
from collections.abc import Callable
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from sage.structure.element import Element

from sage_tduality.cells.closure import ClosureOrder
from sage_tduality.cells.operations import Operations
from sage_tduality.cells.points import Points
from sage_tduality.drawing.drawable import MAX_DISPLAYED_SIZE, Drawable
from sage_tduality.kernel.permutations import Signed
from sage_tduality.persistence import reduction
from sage_tduality.reading import lists

if TYPE_CHECKING:
    from sage_tduality.cells.parent import Cells

#: Above this `n`, ``repr`` gives a summary in place of the whole cell.
MAX_PRINTED_SIZE = 100


def _comparison(compare: Callable[[Any, Any], bool]) -> Callable[[Cell, object], bool]:
    def method(self: Cell, other: object) -> bool:
        key = self._key_of(other)
        return NotImplemented if key is None else compare(self._key_of(self), key)

    return method


class Cell(Points, Operations, ClosureOrder, Drawable):
    r"""
    A cell of the positive Grassmannian, under any of its four names.

    Cells are immutable. Those of one kind are equal when they are the same cell, whichever
    parent made them; ``<`` is a total order for sorting, and not the closure order.

    EXAMPLES::

        sage: from sage_tduality import DecoratedPermutation
        sage: pi = DecoratedPermutation([3, 2, 5, 1, 6, 8, -7, 4])
        sage: pi.to_le_diagram()
        Le diagram of type (3, 8): 00++0/+++/0
        sage: pi == pi.to_le_diagram()
        False
    """

    def _key_of(self, other: object) -> Any:
        """Return what ``other`` is compared by, or ``None`` if it is not of this kind."""
        return other._data if isinstance(other, Cell) and other._parents is self._parents else None

    def __eq__(self, other: object) -> bool:
        return self._key_of(self) == self._key_of(other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    __lt__ = _comparison(operator.lt)
    __le__ = _comparison(operator.le)
    __gt__ = _comparison(operator.gt)
    __ge__ = _comparison(operator.ge)

    def __hash__(self) -> int:
        return hash(self._data)

    def __bool__(self) -> bool:
        return True

    def __reduce__(self) -> tuple[Any, ...]:
        return reduction("Cell", self.parent(), self._signed())

    @staticmethod
    def _restore(parent: Cells, w: Signed) -> Cell:
        return parent(parent.Element._from_signed(lists.signed_permutation(w)))

    def _displays_formula(self) -> bool:
        return self._type()[1] <= MAX_DISPLAYED_SIZE

    def _summary(self, noun: str) -> str:
        return f"{noun} of type {self._type()} and dimension {self.dimension()}"


class PlainCell(Cell, Element):
    r"""
    The base of the kinds that have no class of Sage's to extend.

    EXAMPLES::

        sage: from sage_tduality import LeDiagram
        sage: from sage_tduality.cells.element import PlainCell
        sage: isinstance(LeDiagram("+", n=2), PlainCell)
        True
    """

    # With a slot, a cell needs no dictionary, which halves the garbage collector's work on it.
    __slots__ = ("_data",)

    def __init__(self, parent: Cells, data: Any) -> None:
        self._set_parent(parent)
        self._data = data

    @classmethod
    def _from_cell(cls, cell: Any) -> Any:
        k, n = cell._type()
        return plain_cell(cls, k, n, cell._signed())

    def __copy__(self) -> PlainCell:
        twin = self.parent()._wrap(self._data)
        vars(twin).update(vars(self))
        return twin

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, PlainCell)
            and other._parents is self._parents
            and other._data == self._data
        )

    __hash__ = Cell.__hash__


@lru_cache(maxsize=1024)
def _home(kind: Any, k: int, n: int) -> tuple[Cells, Any]:
    parent = kind._parents._plain(k, n)
    return parent, parent.element_class


_allocate, _set_parent = Element.__new__, Element._set_parent


def plain_cell(kind: Any, k: int, n: int, data: Any) -> Any:
    r"""
    Make a cell from kernel data, without any check, in the parent of all cells of type `(k, n)`.

    EXAMPLES::

        sage: from sage_tduality import Positroid
        sage: from sage_tduality.cells.element import plain_cell
        sage: plain_cell(Positroid, 1r, 2r, (2r, 1r)).parent()
        Positroids of type (1, 2)
    """
    parent, element_class = _home(kind, k, n)
    # Calling the class would go through Sage's metaclass, which costs as much as the rest.
    cell = _allocate(element_class)
    _set_parent(cell, parent)
    cell._data = data
    return cell
