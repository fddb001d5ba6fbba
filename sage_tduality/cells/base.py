r"""
What each kind of cell provides, and the facts that every topic needs
"""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, ClassVar, TypeVar

from sage.rings.integer import Integer

from sage_tduality.kernel import diagrams, permutations
from sage_tduality.kernel.diagrams import Diagram
from sage_tduality.kernel.permutations import Signed

if TYPE_CHECKING:
    from sage_tduality.cells.parent import Cells


Kind = TypeVar("Kind", bound="CellBase")

# The element class of each kind, by the name of its parents. An import for each conversion
# would take longer than some conversions do.
KINDS: dict[str, Any] = {}


class CellBase:
    r"""
    The type, the dimension and the fixed points of a cell.

    EXAMPLES::

        sage: from sage_tduality import DecoratedPermutation
        sage: DecoratedPermutation([2, 3, 1]).type()
        (1, 3)
    """

    # A kind provides these, and ``_data``: the kernel's form of the cell.
    _parents: ClassVar[type[Cells]]
    _data: Any
    parent: Callable[[], Cells]

    @classmethod
    def _read(cls: type[Kind], data: Any, parent: Cells) -> Kind:
        """Check raw data of this kind; ``parent`` supplies whatever the data leaves open."""
        raise NotImplementedError

    @classmethod
    def _from_signed(cls: type[Kind], w: Signed) -> Kind:
        return cls._parents._plain(permutations.rank(w), len(w))._wrap(w)

    @classmethod
    def _from_cell(cls: type[Kind], cell: CellBase) -> Kind:
        return cls._parents._plain(*cell._type())._wrap(cell._signed())

    def _signed(self) -> Signed:
        return self._data

    def _diagram(self) -> Diagram:
        return diagrams.from_permutation(self._signed())

    def _type(self) -> tuple[int, int]:
        w = self._signed()
        return permutations.rank(w), len(w)

    def size(self) -> Integer:
        r"""
        Return `n`, the number of labels.

        EXAMPLES::

            sage: from sage_tduality import LeDiagram
            sage: LeDiagram("00++0/+++/0", n=8).size()
            8
        """
        return Integer(self._type()[1])

    def n(self, *args: Any, **kwds: Any) -> Any:
        r"""
        Raise an error: throughout Sage, ``n`` asks for a numerical approximation.

        EXAMPLES::

            sage: from sage_tduality import DecoratedPermutation
            sage: DecoratedPermutation([2, 1]).n()
            Traceback (most recent call last):
            ...
            TypeError: a cell has no numerical approximation; use size() for its n
        """
        raise TypeError("a cell has no numerical approximation; use size() for its n")

    def rank(self) -> Integer:
        r"""
        Return `k`. The position of a cell in a parent ``P`` is ``P.rank(x)``.

        EXAMPLES::

            sage: from sage_tduality import DecoratedPermutation
            sage: DecoratedPermutation([3, 2, 5, 1, 6, 8, -7, 4]).rank()
            3
        """
        return Integer(self._type()[0])

    def type(self) -> tuple[Integer, Integer]:
        r"""
        Return the pair `(k, n)`.

        EXAMPLES::

            sage: from sage_tduality import DecoratedPermutation
            sage: DecoratedPermutation([3, 2, 5, 1, 6, 8, -7, 4]).type()
            (3, 8)
        """
        k, n = self._type()
        return Integer(k), Integer(n)

    def dimension(self) -> Integer:
        r"""
        Return the dimension of the cell, which is the number of + in its Le diagram.

        EXAMPLES::

            sage: from sage_tduality import DecoratedPermutation
            sage: DecoratedPermutation([3, 2, 5, 1, 6, 8, -7, 4]).dimension()
            5
        """
        return Integer(diagrams.dimension(self._diagram()))

    def loops(self) -> list[int]:
        r"""
        Return the labels that are in no basis: the black fixed points, or columns of zeros.

        EXAMPLES::

            sage: from sage_tduality import LeDiagram
            sage: LeDiagram("00++0/+++/0", n=8).loops()
            [2]
        """
        return [i for i, value in enumerate(self._signed(), 1) if value == i]

    def coloops(self) -> list[int]:
        r"""
        Return the labels that are in every basis: the white fixed points, or rows of zeros.

        EXAMPLES::

            sage: from sage_tduality import LeDiagram
            sage: LeDiagram("00++0/+++/0", n=8).coloops()
            [7]
        """
        return [-value for value in self._signed() if value < 0]

    def is_loopless(self) -> bool:
        r"""
        Return whether the cell has no loop, as :meth:`t_dual` requires.

        EXAMPLES::

            sage: from sage_tduality import DecoratedPermutation
            sage: DecoratedPermutation([2, 1, -3]).is_loopless()
            True
        """
        return not self.loops()

    def is_coloopless(self) -> bool:
        r"""
        Return whether the cell has no co-loop, as :meth:`inverse_t_dual` requires.

        EXAMPLES::

            sage: from sage_tduality import DecoratedPermutation
            sage: DecoratedPermutation([2, 1, -3]).is_coloopless()
            False
        """
        return not self.coloops()

    def _require_same_size(self, other: object) -> None:
        if not isinstance(other, CellBase):
            raise TypeError(f"expected a cell, such as a Positroid, not {type(other).__name__}")
        if other.size() != self.size():
            raise ValueError(f"the cells have different sizes, {self.size()} and {other.size()}")
