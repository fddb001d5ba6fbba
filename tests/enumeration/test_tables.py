"""The tables and estimates behind positions and sampling. Their size shows in no answer."""

import sys
from fractions import Fraction
from itertools import count, islice, permutations, product
from math import comb

import pytest

from sage_tduality import DecoratedPermutations, LeDiagrams
from sage_tduality.enumeration import completions, fillings, sampling
from sage_tduality.enumeration.derangements import Derangements
from sage_tduality.enumeration.family import Family
from tests import oracles

# isort: split
from sage.combinat.combinat import eulerian_number


def test_derangements_are_counted_in_range_and_out_of_it():
    table = Derangements()
    for size in [5, *range(-1, 7)]:
        moved = [w for w in permutations(range(1, size + 1)) if size >= 0 and not oracles.loops(w)]
        for k in range(-1, size + 3):
            assert table.count(size, k) == sum(oracles.rank(w) == k for w in moved)


def test_a_table_holds_only_the_states_that_a_diagram_passes():
    rectangle = {(rows + columns, rows) for rows in range(5) for columns in range(6)}
    assert set(completions.Completions(Family(9, 4), None)._table) == rectangle
    labels, _ = oracles.border([[0] * 3, [0], [], []], 9)
    border = {(i, sum(label <= i for label in labels)) for i in range(10)}
    assert set(completions.Completions(Family(9, 4, shape=(3, 1)), None)._table) == border


@pytest.mark.parametrize("family", [Family(9, 4), Family(20, 7), Family(9, 4, shape=(3, 1))])
def test_the_estimate_of_a_table_is_near_its_number_of_entries(family, monkeypatch):
    entries = sum(map(len, completions.Completions(family, None)._table.values()))
    bits_of_one = completions._coefficient_bits(family) + completions._OVERHEAD_BITS
    monkeypatch.setattr(completions, "MAX_BITS", bits_of_one)
    assert 2 / 3 < completions.table_cost(family, None) / entries <= 1


@pytest.mark.parametrize("flag", ["loopless", "coloopless"])
def test_one_filter_keeps_the_order_of_all_ranks(flag):
    members = DecoratedPermutations(4, **{flag: True})
    assert list(members) == [x for x in DecoratedPermutations(4) if x in members]


@pytest.mark.parametrize("dimension", [4, 5, 7])
def test_a_search_may_jump_after_any_member_and_after_the_last(dimension):
    P = LeDiagrams(3, 7, loopless=True, coloopless=True, dimension=dimension)
    order = fillings.FillingOrder(P._family)
    expected = list(map(order.unrank, range(P.cardinality())))
    # It takes up to 3 * 5 steps to come down to the member that was jumped to.
    for patience, start in product(range(16, 24), [0, len(expected) // 2]):
        found = order._search_with_jumps(start, patience)
        assert list(islice(found, len(expected) + 1)) == expected[start:]


@pytest.mark.parametrize("n", [12, 30])
def test_the_number_of_keys_aims_at_the_wanted_descents(n):
    """Sorting by ``keys`` random keys gives d descents with the chance of a riffle shuffle."""

    def mean(keys):
        ways = (int(eulerian_number(n, d)) * comb(keys + n - 1 - d, n) for d in range(n))
        return Fraction(sum(d * each for d, each in enumerate(ways)), keys**n)

    for descents in range(n // 2):
        best = next(keys for keys in count(descents + 1) if mean(keys) >= descents - 0.5)
        assert sampling._number_of_keys(descents, n) - best in (0, 1, 2)


def test_a_search_that_is_lost_in_an_empty_family_ends(monkeypatch):
    family = Family(8, 4, True, True, dimension=17)
    order = fillings.FillingOrder(family)
    monkeypatch.setattr(order, "unrank", None)
    assert list(order._search_with_jumps(0, 0)) == []


def test_a_search_gives_up_only_if_the_table_is_allowed(monkeypatch):
    order = fillings.FillingOrder(Family(8, 4, dimension=7))
    monkeypatch.setattr(order, "_search_with_jumps", lambda start, patience: patience)
    for cost in 1, 1.01:
        monkeypatch.setattr(fillings, "table_cost", lambda family, degree, cost=cost: cost)
        assert (order.iterate(0) < sys.maxsize) == (cost == 1)
