r"""
The order in which the Le diagrams of one type are listed

Read the labels of a diagram from `n` down to 1. At a label that belongs to a row, also read the
boxes of that row from the left. Two diagrams are compared at the first place where they differ:
there a column comes before a row, and a + before a 0.
"""

import sys
from collections.abc import Callable, Iterator
from functools import cache, cached_property, lru_cache, partial
from itertools import accumulate, repeat
from operator import mul

from sage_tduality.enumeration.completions import Completions, table_cost
from sage_tduality.enumeration.family import Family
from sage_tduality.kernel.diagrams import Diagram, bits, row_labels

# Rows still to place, the open columns, those of them that still need a +, and the + to place.
_State = tuple[int, int, int, int]


# A search that has taken this many steps has cost a tenth of what the largest table does.
_STEPS_FOR_A_TABLE = 3 * 10**6


def _binomials(n: int) -> list[int]:
    return list(accumulate(range(n), lambda value, j: value * (n - j) // (j + 1), initial=1))


class _Lost(Exception):
    """The search has spent too long in dead ends."""


class FillingOrder:
    r"""
    The order on the diagrams of a family of one type, with any filters.

    EXAMPLES::

        sage: from sage_tduality.enumeration.family import Family
        sage: from sage_tduality.enumeration.fillings import FillingOrder
        sage: list(FillingOrder(Family(2, 1)).iterate(0))
        [(2, (1,), (4,)), (2, (1,), (0,)), (2, (2,), (0,))]
    """

    def __init__(self, family: Family) -> None:
        assert family.k is not None
        self._family = family
        self._n, self._k = family.n, family.k
        self._labels = None if family.shape is None else row_labels(self._k, self._n, family.shape)

    @cached_property
    def _completions(self) -> Completions:
        return Completions(self._family, self._family.dimension)

    def _walk(self, takes_first: Callable[[int, int, int], bool]) -> Diagram:
        """Build a diagram by binary choices.

        ``takes_first`` gets the size of the first branch, the label, and the box's column or 0.
        """
        count, loopless = self._completions.count, self._family.loopless
        rows, left = self._k, self._family.dimension or 0
        has_dimension = self._family.dimension is not None
        # All the rows of Pascal's triangle would take too much room in a very wide diagram.
        binomials = lru_cache(maxsize=1024 if self._n - self._k < 1000 else 0)(_binomials)
        free: set[int] = set()
        empty: set[int] = set()
        masks = {}
        for label in range(self._n, 0, -1):
            size = 0
            if label > rows:
                size = count(
                    label - 1, rows, len(free) + (not loopless), len(empty) + loopless, left
                )
            if takes_first(size, label, 0):
                (empty if loopless else free).add(label)
                continue
            rows -= 1
            masks[label] = 0
            # The open columns right of this one that need not, and must, get a +; and those left
            # of it that are still empty.
            optional, forced, waiting = len(free), len(empty), 0
            ways = cache(partial(count, label - 1, rows))
            for column in sorted(free | empty, reverse=True):
                is_empty = column in empty
                optional, forced = optional - (not is_empty), forced - is_empty
                kept = len(free) + len(empty) - optional - waiting
                spare = left - 1 - forced
                dimensions = range(spare, spare - optional - 1, -1) if has_dimension else repeat(0)
                counts = map(ways, range(kept, kept + optional + 1), repeat(waiting), dimensions)
                if takes_first(sum(map(mul, binomials(optional), counts)), label, column):
                    masks[label] |= 1 << column
                    left -= 1
                    empty.discard(column)
                    free.add(column)
                elif masks[label]:
                    free.remove(column)
                else:
                    waiting += is_empty
        return self._n, tuple(reversed(masks)), tuple(reversed(masks.values()))

    def unrank(self, position: int) -> Diagram:
        r"""
        Return the member at ``position``.

        EXAMPLES::

            sage: from sage_tduality.enumeration.family import Family
            sage: from sage_tduality.enumeration.fillings import FillingOrder
            sage: FillingOrder(Family(4, 2)).unrank(0)
            (4, (1, 2), (24, 24))
        """

        def takes_first(size: int, label: int, column: int) -> bool:
            nonlocal position
            if position < size:
                return True
            position -= size
            return False

        return self._walk(takes_first)

    def rank(self, member: Diagram) -> int:
        r"""
        Return the position of ``member``.

        EXAMPLES::

            sage: from sage_tduality.enumeration.family import Family
            sage: from sage_tduality.enumeration.fillings import FillingOrder
            sage: FillingOrder(Family(4, 2)).rank((4, (3, 4), (0, 0)))
            32
        """
        masks = dict(zip(member[1], member[2]))
        position = 0

        def takes_first(size: int, label: int, column: int) -> bool:
            nonlocal position
            if masks[label] >> column & 1 if column else label not in masks:
                return True
            position += size
            return False

        self._walk(takes_first)
        return position

    def iterate(self, start: int) -> Iterator[Diagram]:
        r"""
        Iterate over the members from position ``start``.

        EXAMPLES::

            sage: from sage_tduality.enumeration.family import Family
            sage: from sage_tduality.enumeration.fillings import FillingOrder
            sage: list(FillingOrder(Family(2, 1)).iterate(1))
            [(2, (1,), (0,)), (2, (2,), (0,))]
        """
        if self._family.dimension is None:
            return self._search(start, [0])
        cost = table_cost(self._family, self._family.dimension)
        patience = 1000 + 10 * self._k * (self._n - self._k) + int(cost * _STEPS_FOR_A_TABLE)
        return self._search_with_jumps(start, patience if cost <= 1 else sys.maxsize)

    def _search_with_jumps(self, position: int, patience: int) -> Iterator[Diagram]:
        """Search, but leave a long run of dead ends by the table, which knows the next member."""
        steps, must_jump, dimension = [patience], False, self._family.dimension
        assert dimension is not None
        while True:
            try:
                for member in self._search(position, steps, must_jump):
                    yield member
                    position, steps[0] = position + 1, patience
                return
            except _Lost:
                if position >= self._completions.count(self._n, self._k, 0, 0, dimension):
                    return
                steps[0], must_jump = patience, True

    def _search(self, start: int, steps: list[int], must_jump: bool = False) -> Iterator[Diagram]:
        """Search depth first. ``steps`` holds the number of steps left before giving up."""
        n, family = self._n, self._family
        if not self._k:
            if not (family.loopless and n or family.dimension):
                yield n, (), ()
            return
        if family.loopless and self._labels is not None and self._labels[0] > 1:
            return  # Label 1 is a loop, which the search would find out only at the top row.
        # The rows of the first member; each is used once, on the way down to that member.
        resume = list(zip(*self.unrank(start)[1:])) if start or must_jump else []
        stack = [self._extend((n, (), ()), (self._k, 0, 0, family.dimension or 0), resume, steps)]
        while stack:
            if len(stack) == self._k:
                for diagram, _ in stack.pop():
                    yield diagram
            elif step := next(stack[-1], None):
                stack.append(self._extend(*step, resume, steps))
            else:
                stack.pop()

    def _extend(
        self, lower: Diagram, state: _State, resume: list[tuple[int, int]], steps: list[int]
    ) -> Iterator[tuple[Diagram, _State]]:
        """Iterate over the ways to put one more row on top of ``lower``."""
        n, labels, masks = lower
        rows, open_before, empty_before, left = state
        family = self._family
        previous = labels[0] if labels else n + 1
        first, largest = resume.pop() if resume else (rows, -1)
        last = 1 if family.loopless and rows == 1 else previous - 1
        if self._labels is not None:
            first, last = self._labels[rows - 1], min(last, self._labels[rows - 1])
        for label in range(first, last + 1):
            new_columns = (1 << previous) - (2 << label)
            columns = open_before | new_columns
            empty = empty_before | new_columns if family.loopless else 0
            if family.dimension is None:
                choices = _all_rows(columns, empty, rows == 1, largest)
            else:
                state = rows, columns, empty, left
                choices = self._rows_within_dimension(label, state, largest, steps)
            new_labels = (label, *labels)
            for mask in choices:
                if mask or not family.coloopless:
                    still_open = columns & -1 << mask.bit_length() | mask
                    yield (
                        (n, new_labels, (mask, *masks)),
                        (rows - 1, still_open, empty & ~mask, left - mask.bit_count()),
                    )
            largest = -1

    def _rows_within_dimension(
        self, label: int, state: _State, largest: int, steps: list[int]
    ) -> Iterator[int]:
        """Do as :func:`_all_rows`, but drop a row as soon as the dimension is out of reach."""
        rows, columns, empty, left = state
        higher, loopless = rows - 1, self._family.loopless
        new_columns = label - rows
        new_boxes = higher * new_columns
        if self._labels is not None:
            new_boxes = sum(new_columns + i - row for i, row in enumerate(self._labels[:higher], 1))
        # The undecided columns, the row so far, the columns it keeps open, and whether it is
        # still a prefix of ``largest``.
        stack = [(columns, 0, 0, largest >= 0)]
        while stack:
            steps[0] -= 1
            if steps[0] < 0:
                raise _Lost
            undecided, mask, kept, tight = stack.pop()
            width = undecided.bit_count()
            forced = (empty & undecided).bit_count() if mask else 0
            least = max(
                forced + higher * self._family.coloopless,
                (empty & ~mask).bit_count() + new_columns * loopless,
            )
            most = width + higher * (kept + width) + new_boxes
            if not least <= left - mask.bit_count() <= most:
                continue
            if not undecided:
                yield mask
                continue
            bit = 1 << undecided.bit_length() - 1
            if not (empty & bit and (mask or not higher)):
                stack.append(
                    (undecided ^ bit, mask, kept + (not mask), tight and not largest & bit)
                )
            if not tight or largest & bit:
                stack.append((undecided ^ bit, mask | bit, kept + 1, tight))


def _all_rows(columns: int, empty: int, is_top: bool, largest: int) -> Iterator[int]:
    """Iterate downwards, from ``largest`` if it is not negative, over the rows that may come next.

    A row may not close an ``empty`` column, and the top row must fill them all.
    """
    for column in reversed(list(bits(columns))):
        leftmost = 1 << column
        if is_top and empty >> column > 1:
            return
        if 0 <= largest < leftmost:
            continue
        forced = leftmost | empty & (leftmost - 1)
        optional = columns & (leftmost - 1) & ~empty
        chosen = optional & largest
        largest = -1
        while chosen:
            yield forced | chosen
            chosen = chosen - 1 & optional
        yield forced
    if not (is_top and empty):
        yield 0
