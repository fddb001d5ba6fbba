r"""
A positroid as a Sage matroid

The necklace answers a few questions of rank at once, whatever the size. A method that would ask so
many that listing the bases is cheaper runs on Sage's matroid of those bases, and so does every
later method.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cache, cached_property, wraps
from math import comb, inf
from typing import Any

from sage.matroids.basis_matroid import BasisMatroid
from sage.matroids.matroid import Matroid
from sage.rings.integer_ring import ZZ

from sage_tduality.kernel import diagrams, matroids, permutations
from sage_tduality.kernel.permutations import Signed
from sage_tduality.persistence import reduction

# Sage keeps a bit for each k-set. Past either bound, the necklace answers everything.
_MAX_SUBSETS = 10**8
_MAX_BASES = 3 * 10**6
_FEW_SUBSETS = 5000
# The bounds of the table of binomials behind Sage's matroid of bases.
_MAX_RANK, _MAX_SIZE, _MAX_BINOMIAL = 32, 2954, 2**32 - 1

# The methods of Sage's that ask about 1, n, n^2 and n^3 questions. Any other may ask many more.
_POLYNOMIAL_METHODS = (
    """corank full_corank full_rank is_basis is_cobasis is_codependent is_coindependent is_dependent
    is_connected is_independent rank""",
    """augment circuit closure cobasis cocircuit coclosure fundamental_circuit fundamental_cocircuit
    is_circuit is_closed is_cocircuit is_coclosed max_coindependent max_independent
    max_weight_coindependent max_weight_independent""",
    "cosimplify is_cosimple is_simple simplify",
    "connectivity is_3connected link",
)
_EXPONENTS = {name: e for e, names in enumerate(_POLYNOMIAL_METHODS) for name in names.split()}
_COMPARISONS = ("equals", "has_minor", "is_isomorphic", "is_isomorphism", "isomorphism")


@cache
def _polynomials() -> Any:
    return ZZ["x, y"]


def tutte_polynomial(w: Signed, x: Any = None, y: Any = None) -> Any:
    r"""
    Return the Tutte polynomial of ``w``, or its value, as Sage's matroids do.

    EXAMPLES::

        sage: from sage_tduality.cells.matroid import tutte_polynomial
        sage: tutte_polynomial((2, 1)), tutte_polynomial((2, 1), 3, 4)
        (x + y, 7)
    """
    polynomial = _polynomials()(matroids.tutte_coefficients(w))
    if x is None and y is None:
        return polynomial
    return polynomial(*(old if new is None else new for old, new in zip(polynomial.args(), (x, y))))


class PositroidMatroid(Matroid):
    r"""
    The Sage matroid that ``Positroid.matroid()`` returns. Its dual and minors are of this class.

    EXAMPLES::

        sage: from sage_tduality import Positroid
        sage: M = Positroid([3, 2, 5, 1, 6, 8, -7, 4]).matroid(); M
        Matroid of a positroid of rank 3 on 8 elements
        sage: sorted(sorted(circuit) for circuit in M.circuits())[:3]
        [[1, 3], [1, 4, 5], [1, 4, 6]]
    """

    def __init__(self, w: Signed, elements: tuple[int, ...] | None = None) -> None:
        self._w = w
        self._elements = tuple(range(1, len(w) + 1)) if elements is None else elements
        self._groundset = frozenset(self._elements)
        self._questions = 0
        self._interruptions: list[BaseException] = []

    @cached_property
    def _terms(self) -> list[int]:
        return matroids.necklace_masks(self._w)

    @cached_property
    def _labels(self) -> dict[int, int]:
        return {element: label for label, element in enumerate(self._elements, 1)}

    @cached_property
    def _least_patience(self) -> int:
        """Return a number of questions that costs less than counting or listing the bases does."""
        return diagrams.dimension(diagrams.from_permutation(self._w)) // 2

    @cached_property
    def _patience(self) -> float:
        """Return the number of questions that cost a fraction of what listing the bases does."""
        k, n = permutations.rank(self._w), len(self._w)
        if k > _MAX_RANK or n > _MAX_SIZE or comb(n, min(k, n // 2)) > _MAX_BINOMIAL:
            return inf
        if (subsets := comb(n, k)) <= _FEW_SUBSETS:
            return self._least_patience
        if subsets > _MAX_SUBSETS:
            return inf
        bases = matroids.number_of_bases(self._w)
        return bases // (n + 1) if bases <= _MAX_BASES else inf

    @cached_property
    def _listed(self) -> Any:
        bases = matroids.all_bases(self._w, self._elements)
        return BasisMatroid(groundset=self._elements, bases=bases)

    def _prefers_bases(self, more_questions: float) -> bool:
        questions = self._questions + more_questions
        return "_listed" in vars(self) or (
            questions > 2 and questions > self._least_patience and questions > self._patience
        )

    def groundset(self) -> frozenset[int]:
        r"""
        Return the set `\{1, \ldots, n\}`, or for a minor what is left of it.

        EXAMPLES::

            sage: from sage_tduality import Positroid
            sage: Positroid([2, 1]).matroid().groundset()
            frozenset({1, 2})
        """
        return self._groundset

    def _rank(self, X: Iterable[int]) -> int:
        try:
            self._questions += 1
            if self._prefers_bases(0):
                return self._listed._rank(frozenset(X))
            return matroids.rank(self._terms, map(self._labels.__getitem__, X))
        except BaseException as error:
            # Some of Sage's callers drop an exception, even Ctrl-C, and go on with a wrong rank.
            self._interruptions.append(error)
            raise

    def _minor(self, contractions: Any, deletions: Any) -> PositroidMatroid:
        w, elements = self._w, self._elements
        for remove, gone in (matroids.contract, contractions), (matroids.delete, deletions):
            w = remove(w, {label for label, element in enumerate(elements, 1) if element in gone})
            elements = tuple(element for element in elements if element not in gone)
        return PositroidMatroid(w, elements)

    def minor(self, contractions: Any = None, deletions: Any = None) -> PositroidMatroid:
        r"""
        Return the minor, on the elements that are left. The arguments are those of Sage's method.

        EXAMPLES::

            sage: from sage_tduality import Positroids
            sage: Positroids(50, 100).top_cell().matroid().minor([1, 2], 3)
            Matroid of a positroid of rank 48 on 97 elements
        """
        contracted, deleted = map(self._some_elements, (contractions, deletions))
        if contracted & deleted:
            raise ValueError("contraction and deletion sets are not disjoint.")
        return self._minor(contracted, deleted)

    def _some_elements(self, given: Any) -> frozenset[int]:
        elements = given if isinstance(given, Iterable) else [] if given is None else [given]
        chosen = frozenset(elements)
        if not chosen <= self._groundset:
            raise ValueError(f"{set(chosen - self._groundset)} is not in the ground set")
        return chosen

    def dual(self) -> PositroidMatroid:
        r"""
        Return the dual matroid.

        EXAMPLES::

            sage: from sage_tduality import Positroid
            sage: Positroid([2, 3, 1]).matroid().dual()
            Matroid of a positroid of rank 2 on 3 elements
        """
        return PositroidMatroid(permutations.dual(self._w), self._elements)

    def basis(self) -> frozenset[int]:
        r"""
        Return the least basis.

        EXAMPLES::

            sage: from sage_tduality import Positroid
            sage: sorted(Positroid([3, 2, 5, 1, 6, 8, -7, 4]).matroid().basis())
            [1, 4, 7]
        """
        return frozenset(self._elements[i - 1] for i in permutations.anti_excedances(self._w))

    def loops(self) -> frozenset[int]:
        r"""
        Return the elements that are in no basis.

        EXAMPLES::

            sage: from sage_tduality import Positroid
            sage: Positroid([-1, 2]).matroid().loops()
            frozenset({2})
        """
        return frozenset(e for i, e in enumerate(self._elements) if self._w[i] == i + 1)

    def coloops(self) -> frozenset[int]:
        r"""
        Return the elements that are in every basis.

        EXAMPLES::

            sage: from sage_tduality import Positroid
            sage: Positroid([-1, 2]).matroid().coloops()
            frozenset({1})
        """
        return frozenset(e for e, value in zip(self._elements, self._w) if value < 0)

    def components(self) -> list[frozenset[int]]:
        r"""
        Return the connected components.

        EXAMPLES::

            sage: from sage_tduality import Positroid
            sage: [sorted(block) for block in Positroid([4, 3, 2, 1]).matroid().components()]
            [[1, 4], [2, 3]]
        """
        blocks = matroids.components(self._w)
        return [frozenset(self._elements[label - 1] for label in block) for block in blocks]

    def tutte_polynomial(self, x: Any = None, y: Any = None) -> Any:
        r"""
        Return the Tutte polynomial, or its value at ``x`` and ``y``, without listing the bases.

        EXAMPLES::

            sage: from sage_tduality import Positroid
            sage: Positroid([3, 4, 1, 2]).matroid().tutte_polynomial()
            x^2 + y^2 + 2*x + 2*y
        """
        return tutte_polynomial(self._w, x, y)

    def _repr_(self) -> str:
        k, n = permutations.rank(self._w), len(self._w)
        return f"Matroid of a positroid of rank {k} on {n} elements"

    def _arguments(self) -> tuple[Any, ...]:
        is_plain = self._elements == tuple(range(1, len(self._w) + 1))
        return (self._w,) if is_plain else (self._w, self._elements)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, PositroidMatroid) and self._arguments() == other._arguments()

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash(self._w)

    def __reduce__(self) -> tuple[Any, ...]:
        return reduction("PositroidMatroid", *self._arguments())


def _as_listed(argument: Any) -> Any:
    is_small = isinstance(argument, PositroidMatroid) and argument._patience < inf
    return argument._listed if is_small else argument


def _on_necklace_or_bases(name: str) -> Callable[..., Any]:
    inherited, exponent = getattr(Matroid, name), _EXPONENTS.get(name)

    def on_necklace(self: PositroidMatroid, *args: Any, **options: Any) -> Any:
        earlier = len(self._interruptions)
        answer = inherited(self, *args, **options)
        if len(self._interruptions) > earlier:
            raise self._interruptions[earlier]
        return answer

    @wraps(inherited, ("__name__", "__doc__"))
    def method(self: PositroidMatroid, *args: Any, **options: Any) -> Any:
        if not self._prefers_bases(inf if exponent is None else len(self._w) ** exponent):
            return on_necklace(self, *args, **options)
        listed = getattr(self._listed, name)
        if name in _COMPARISONS:
            args = tuple(map(_as_listed, args))
            options = {key: _as_listed(value) for key, value in options.items()}
        elif len(self._w) <= _MAX_RANK:
            # Later calls then cost no more than Sage's own.
            setattr(self, name, listed)
        try:
            return listed(*args, **options)
        except ValueError as error:
            # Some methods build the dual, which can be past the bounds when the matroid is not.
            if not str(error).startswith("BasisMatroid:"):
                raise
        return on_necklace(self, *args, **options)

    return method


# Sage's ``contract`` and ``delete`` only call ``minor``, and ``size`` asks nothing.
for _name in vars(Matroid).keys() - {*vars(PositroidMatroid), "contract", "delete", "size"}:
    if not _name.startswith("_") and callable(getattr(Matroid, _name)):
        setattr(PositroidMatroid, _name, _on_necklace_or_bases(_name))
