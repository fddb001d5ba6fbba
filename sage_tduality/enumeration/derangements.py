r"""
Derangements with a given number of anti-excedances, in order

A *derangement* is a permutation without fixed points. A position `i` is an *excedance* if
`\pi(i) > i`, and an *anti-excedance position* if `\pi(i) < i`. Each derangement arises from a
smaller one in one of three ways. Its largest label is put into a cycle after an anti-excedance
position, or is put into a cycle after an excedance, or forms a new cycle with one other label. The
derangements are listed in the order of these three cases.
"""

from collections.abc import Iterator

# Above this many labels, recursing on generators would come near Python's recursion limit.
_MAX_DEPTH = 100


def _slots(w: list[int], support: list[int], falling: bool) -> list[int]:
    return [i for i in support if (w[i - 1] < i) == falling]


class Derangements:
    r"""
    The derangements of a set of labels, written in place into a one-line list.

    EXAMPLES::

        sage: from sage_tduality.enumeration.derangements import Derangements
        sage: Derangements().count(4, 2)
        7
    """

    def __init__(self) -> None:
        self._table = [[1]]

    def count(self, size: int, k: int) -> int:
        r"""
        Return the number of derangements of ``size`` labels with ``k`` anti-excedances.

        EXAMPLES::

            sage: from sage_tduality.enumeration.derangements import Derangements
            sage: [Derangements().count(5, k) for k in range(6)]
            [0, 1, 21, 21, 1, 0]
        """
        rises, table = size - k, self._table
        if k < 0 or rises < 0:
            return 0
        if k >= len(table) or rises >= len(table[k]):
            table.extend([0] for _ in range(len(table), k + 1))
            table[0].extend([0] * (rises + 1 - len(table[0])))
            for j in range(1, k + 1):
                row, fewer = table[j], table[j - 1]
                for e in range(len(row), rises + 1):
                    row.append(j * row[e - 1] + e * fewer[e] + (j + e - 1) * fewer[e - 1])
        return table[k][rises]

    def _insertions(self, size: int, k: int) -> Iterator[tuple[bool, int, int]]:
        """Yield for the first two cases: the kind of slot, the smaller ``k``, the slot count."""
        yield True, k, k
        yield False, k - 1, size - k

    def write(self, w: list[int], support: list[int], k: int, position: int) -> None:
        r"""
        Write the derangement of ``support`` at ``position`` into ``w``.

        EXAMPLES::

            sage: from sage_tduality.enumeration.derangements import Derangements
            sage: w = [1, 2, 3, 4, 5]
            sage: Derangements().write(w, [1, 2, 4, 5], 2, 3); w
            [2, 5, 3, 1, 4]
        """
        support = support[:]
        steps: list[tuple[int, bool | None, int]] = []
        while support:
            size, top = len(support), support.pop()
            for falling, smaller_k, slots in self._insertions(size, k):
                members = slots * self.count(size - 1, smaller_k)
                if position < members:
                    position, index = divmod(position, slots)
                    steps.append((top, falling, index))
                    k = smaller_k
                    break
                position -= members
            else:
                k -= 1
                index, position = divmod(position, self.count(size - 2, k))
                steps.append((top, None, support.pop(index)))
        for top, slot_kind, choice in reversed(steps):
            if slot_kind is None:
                w[top - 1], w[choice - 1] = choice, top
                support = sorted([*support, choice])
            else:
                i = _slots(w, support, slot_kind)[choice]
                w[top - 1], w[i - 1] = w[i - 1], top
            support.append(top)

    def rank(self, w: list[int], support: list[int], k: int) -> int:
        r"""
        Return the position of the derangement that ``w`` induces on ``support``.

        EXAMPLES::

            sage: from sage_tduality.enumeration.derangements import Derangements
            sage: Derangements().rank([4, 5, 3, 1, 2], [1, 2, 4, 5], 2)
            5
        """
        w, support = w[:], support[:]
        position, scale = 0, 1
        while support:
            size, top = len(support), support.pop()
            i = w.index(top) + 1
            w[i - 1] = w[top - 1]
            for falling, smaller_k, slots in self._insertions(size, k):
                if w[i - 1] != i and (w[i - 1] < i) == falling:
                    position += scale * _slots(w, support, falling).index(i)
                    scale *= slots
                    k = smaller_k
                    break
                position += scale * slots * self.count(size - 1, smaller_k)
            else:
                k -= 1
                position += scale * support.index(i) * self.count(size - 2, k)
                support.remove(i)
        return position

    def iterate(self, w: list[int], support: list[int], k: int, start: int) -> Iterator[None]:
        r"""
        Write each derangement from position ``start`` into ``w``, and pause after each.

        EXAMPLES::

            sage: from sage_tduality.enumeration.derangements import Derangements
            sage: w = [1, 2, 3, 4]
            sage: [w[:] for _ in Derangements().iterate(w, [1, 2, 3, 4], 2, 5)]
            [[3, 4, 1, 2], [2, 1, 4, 3]]
        """
        size = len(support)
        if not 0 < k < size:
            if k == size == 0:
                yield
            return
        if size > _MAX_DEPTH:
            for position in range(start, self.count(size, k)):
                self.write(w, support, k, position)
                yield
            return
        *rest, top = support
        for falling, smaller_k, slots in self._insertions(size, k):
            members = slots * self.count(size - 1, smaller_k)
            if start >= members:
                start -= members
                continue
            inner_start, skipped = divmod(start, slots)
            for _ in self.iterate(w, rest, smaller_k, inner_start):
                for i in _slots(w, rest, falling)[skipped:]:
                    w[top - 1], w[i - 1] = w[i - 1], top
                    yield
                    w[i - 1] = w[top - 1]
                skipped = 0
            start = 0
        members = self.count(size - 2, k - 1)
        if members:
            skipped, start = divmod(start, members)
            for index in range(skipped, size - 1):
                w[top - 1], w[rest[index] - 1] = rest[index], top
                yield from self.iterate(w, rest[:index] + rest[index + 1 :], k - 1, start)
                start = 0
