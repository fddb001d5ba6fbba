r"""
T-duality on a cell, and the shifts that extend it
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TypeVar

from sage_tduality.cells.base import CellBase
from sage_tduality.kernel import permutations
from sage_tduality.reading.arguments import as_integer, as_labels, brief, listing

Kind = TypeVar("Kind", bound="Shifts")


class Shifts(CellBase):
    r"""
    The methods that move the values of the permutation along.

    EXAMPLES::

        sage: from sage_tduality import DecoratedPermutation
        sage: DecoratedPermutation([2, 3, 1]).t_dual()
        [1, 2, 3]
    """

    def t_dual(self: Kind, power: int = 1) -> Kind:
        r"""
        Return the T-dual of a loopless cell of type `(k+1, n)`: a co-loopless one of type `(k, n)`.

        The permutation moves one place to the right, and its fixed points are loops.

        INPUT:

        - ``power`` -- how many times to apply the map; a negative number applies its inverse

        EXAMPLES::

            sage: from sage_tduality import DecoratedPermutation
            sage: pi = DecoratedPermutation([2, 5, 1, 6, 8, 7, 4, 3])
            sage: pi.t_dual()
            [3, 2, 5, 1, 6, 8, 7, 4]
            sage: pi.t_dual(power=2)
            Traceback (most recent call last):
            ...
            ValueError: step 2 of 2 fails: after t_dual(power=1), 2, 7 are loops
        """
        return self._t_power(as_integer(power, "power"), Shifts._t_step)

    def inverse_t_dual(self: Kind, power: int = 1) -> Kind:
        r"""
        Return the loopless cell whose T-dual is this co-loopless cell.

        The permutation moves one place to the left, and its fixed points are co-loops.

        INPUT:

        - ``power`` -- how many times to apply the map; a negative number applies :meth:`t_dual`

        EXAMPLES::

            sage: from sage_tduality import DecoratedPermutation
            sage: DecoratedPermutation([3, 2, 5, 1, 6, 8, 7, 4]).inverse_t_dual()
            [2, 5, 1, 6, 8, 7, 4, 3]
        """
        return self._t_power(-as_integer(power, "power"), Shifts._t_step)

    def _t_step(self: Kind, forward: bool) -> Kind:
        return self._from_signed(permutations.t_step(self._signed(), forward))

    def _t_power(self: Kind, power: int, step: Callable[[Kind, bool], Kind]) -> Kind:
        cell = self if power else self._from_cell(self)
        for done in range(abs(power)):
            cell._require_t_domain(power > 0, done, abs(power))
            cell = step(cell, power > 0)
        return cell

    def _require_t_domain(self, forward: bool, done: int = 0, steps: int = 1) -> None:
        if not (self.is_loopless() if forward else self.is_coloopless()):
            raise ValueError(self._why_outside_t_domain(forward, done, steps))
        if not self._type()[1]:
            raise ValueError("the cell with n = 0 has no T-dual, in either direction")

    def _why_outside_t_domain(self, forward: bool, done: int, steps: int) -> str:
        method, other, shift, noun = "t_dual", "inverse_t_dual", "right_shift", "loop"
        fixed, opposite = self.loops(), self.coloops()
        if not forward:
            method, other, shift, noun = other, method, "left_shift", "co-loop"
            fixed, opposite = opposite, fixed
        culprits = listing(sorted(fixed)) + (
            f" is a {noun}" if len(fixed) == 1 else f" are {noun}s"
        )
        stop = f"step {done + 1} of {steps} fails: " if steps > 1 else ""
        if done:
            return f"{stop}after {method}(power={done}), {culprits}"
        advice = f"{shift}() applies to every cell"
        if not opposite:
            advice = f"{other}() applies to this cell, and {shift}() to every cell"
        return f"{stop}{method}() needs a {noun}less cell, but {culprits}; {advice}"

    def left_shift(self: Kind, frozen: Iterable[int] = ()) -> Kind:
        r"""
        Move the values one free position left; every fixed point of the result is a co-loop.

        This extends :meth:`inverse_t_dual` to all cells.

        INPUT:

        - ``frozen`` -- the positions whose values stay

        EXAMPLES::

            sage: from sage_tduality import DecoratedPermutation
            sage: DecoratedPermutation([3, 2, 5, 1, 6, 8, 7, 4]).left_shift(frozen=[2])
            [5, -2, 1, 6, 8, 7, 4, 3]
        """
        labels = as_labels(frozen, self._type()[1], "frozen")
        return self._from_signed(permutations.left_shift(self._signed(), labels))

    def right_shift(self: Kind, frozen: Iterable[int] = ()) -> Kind:
        r"""
        Move the values one free position right; every fixed point of the result is a loop.

        This extends :meth:`t_dual` to all cells, and undoes :meth:`left_shift` up to colours.

        INPUT:

        - ``frozen`` -- the positions whose values stay

        EXAMPLES::

            sage: from sage_tduality import DecoratedPermutation
            sage: DecoratedPermutation([3, 5, 6, 1, 8, 7, 4, 2]).right_shift(frozen=[1, 4])
            [3, 2, 5, 1, 6, 8, 7, 4]
        """
        labels = as_labels(frozen, self._type()[1], "frozen")
        return self._from_signed(permutations.right_shift(self._signed(), labels))

    def swap(self: Kind, i: int) -> Kind:
        r"""
        Return the cell with `\pi(i)` and `\pi(i+1)` exchanged, for `1 \leq i < n`.

        If `i` becomes a fixed point it is a co-loop, and if `i + 1` does it is a loop. The other
        fixed points keep their colours. On a Le diagram this toggles one box, so the dimension
        changes by one.

        EXAMPLES::

            sage: from sage_tduality import DecoratedPermutation, LeDiagram
            sage: DecoratedPermutation([2, 1, 3]).swap(1)
            [-1, 2, 3]
            sage: LeDiagram("+++/+++", n=5).swap(2)
            Le diagram of type (2, 5): +0+/+++
        """
        position, n = as_integer(i, "i"), self._type()[1]
        if not 1 <= position < n:
            hint = "; to exchange the last and the first, rotate() first" * (position == n > 1)
            raise ValueError(f"swap(i) needs 1 <= i < n = {n}, not {brief(position)}{hint}")
        return self._swap(position)

    def _swap(self: Kind, i: int) -> Kind:
        return self._from_signed(permutations.swap(self._signed(), i))
