"""Against what a user would type instead: Sage's own routines, and the package plabic."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import sage_tduality as ours

# isort: split
from sage.matrix.constructor import matrix
from sage.matroids.constructor import Matroid
from sage.misc.randstate import set_random_seed
from sage.rings.rational_field import QQ

from benchmarks.measure import Figure, Work, exhaust, mapping, ratio


def conversion() -> Iterator[Figure]:
    from plabic.le_diagram import LeDiagram as Theirs

    set_random_seed(0)
    parent = ours.LeDiagrams(4, 8)
    diagrams = [parent.random_element() for _ in range(2000)]
    fillings = [diagram.to_list() for diagram in diagrams]
    necklaces = [list(map(set, diagram.to_grassmann_necklace())) for diagram in diagrams]

    def theirs(rows: list[list[int]]) -> object:
        return Theirs(rows).to_grassmann_necklace(4, 8)

    def mine(rows: list[list[int]]) -> object:
        # A necklace is stored as a permutation, so its sets are listed to match what plabic gives.
        return list(ours.LeDiagram(rows, n=8).to_grassmann_necklace())

    name = "Lists to diagram to necklace's sets"
    kept = [Work(lambda f=f: list(map(f, fillings)), len(fillings)) for f in (theirs, mine)]
    yield ratio(f"{name}, into a list, against plabic", *kept, "times", 5, True)
    dropped = [mapping(f, fillings) for f in (theirs, mine)]
    yield ratio("The same, with each result dropped", *dropped, "times", 5, True)
    yield ratio(
        "Sets to necklace to diagram, against plabic",
        mapping(lambda sets: Theirs.from_grassmann_necklace(sets, 4, 8), necklaces),
        mapping(lambda sets: ours.GrassmannNecklace(sets).to_le_diagram(), necklaces),
        "times",
        4,
        True,
    )


_MATROID_QUESTIONS: dict[str, Callable[[Any], object]] = {
    "circuits()": lambda M: M.circuits(),
    "flats(3)": lambda M: M.flats(3),
    "whitney_numbers2()": lambda M: M.whitney_numbers2(),
}


def matroids() -> Iterator[Figure]:
    set_random_seed(0)
    cells = [ours.Positroids(6, 12, dimension=d).random_element() for d in (18, 24, 30, 36)]

    def sides(question: Callable[[Any], object]) -> tuple[Work, Work]:
        build = partial(Matroid, groundset=range(1, 13))
        theirs = mapping(lambda P: question(build(bases=list(P.bases()))), cells)
        return theirs, mapping(lambda P: question(P.matroid()), cells)

    for name, question in _MATROID_QUESTIONS.items():
        yield ratio(f"matroid().{name}, against Sage's", *sides(question), "times", 0.91, True)
    tutte = sides(lambda M: M.tutte_polynomial())
    yield ratio("matroid().tutte_polynomial(), against Sage's", *tutte, "times", 20, True)


def matrices() -> Iterator[Figure]:
    set_random_seed(0)
    mixer = matrix(QQ, 20, 20, lambda i, j: min(i, j) + 1)
    for name, A in (
        ("a random point", mixer * ours.Positroids(20, 40).top_cell().random_point()),
        ("Vandermonde", matrix(QQ, 20, 40, lambda i, j: (j + 1) ** i)),
    ):
        # Sage caches an echelon form on its matrix, so each run starts from a copy.
        yield ratio(
            f"from_matrix, (20, 40), {name}, over echelon_form()",
            mapping(lambda A: ours.Positroid.from_matrix(A.__copy__()), [A]),
            mapping(lambda A: A.__copy__().echelon_form(), [A]),
            "times",
            4,
            rounds=11,
        )


def collections() -> Iterator[Figure]:
    cell = ours.Positroids(3, 7).top_cell()
    yield ratio(
        "weakly_separated_collections(), (3, 7), against move_class()",
        Work(lambda: exhaust(cell.to_plabic_graph().move_class())),
        Work(lambda: exhaust(cell.weakly_separated_collections())),
        "times",
        10,
        True,
        rounds=11,
    )
