r"""
From a user's lists of neighbours to an embedding
"""

from collections import Counter
from collections.abc import Mapping
from numbers import Integral
from typing import Any

from sage_tduality.kernel.plabic.embedding import Embedding, Vertex
from sage_tduality.reading.arguments import as_size, brief, entries_of, is_flag, refuse_flags

_Lists = dict[Vertex, list[Vertex]]


def _name(vertex: Any) -> Vertex:
    if is_flag(vertex):
        raise TypeError(
            f"a vertex cannot be named {vertex}; list the vertices themselves, not flags"
        )
    return int(vertex) if isinstance(vertex, Integral) else vertex


def _neighbour_lists(description: Any) -> _Lists:
    if not isinstance(description, Mapping):
        raise TypeError(f"expected a dictionary of lists of neighbours, not {brief(description)}")
    lists = {
        _name(vertex): list(map(_name, entries_of(others, f"the neighbours of {brief(vertex)}")))
        for vertex, others in description.items()
    }
    implied: _Lists = {}
    for vertex, others in lists.items():
        for other in others:
            if other == vertex:
                raise ValueError(
                    f"{brief(vertex)} is joined to itself; "
                    "put a bivalent vertex or two on that edge"
                )
            if other not in lists:
                if type(other) is not int or other < 1 or other in implied:
                    raise ValueError(
                        f"{brief(other)} needs its own list: only a boundary vertex, "
                        "with one edge, may omit it"
                    )
                implied[other] = [vertex]
    return lists | implied


def _black_vertices(given: Any, lists: _Lists, listed: list[Vertex]) -> set[Vertex]:
    if isinstance(given, (str, tuple)) and len(given) > 1 and given in lists:
        raise ValueError(f"{brief(given)} is one vertex; give black=[{brief(given)}]")
    names = []
    for name in map(_name, entries_of(given, "black", ordered=False)):
        if name not in lists:
            raise ValueError(f"{brief(name)} is in black, but is not a vertex")
        names.append(name)
    refuse_flags(names, listed, "black")
    return set(names)


def _boundary_size(lists: _Lists, black: set[Vertex], given: Any, omitted: list[int]) -> int:
    def could_be_boundary(vertex: Vertex) -> bool:
        return len(lists.get(vertex, ())) == 1 and vertex not in black

    if given is not None:
        n = as_size(given)
        for i in range(1, n + 1):
            if not could_be_boundary(i):
                raise ValueError(
                    f"the boundary vertex {i} must have exactly one edge and no colour"
                )
        return n
    n = 0
    while could_be_boundary(n + 1):
        n += 1
    if lists and not n:
        raise ValueError("the boundary vertex 1 must have exactly one edge and no colour")
    for vertex, others in lists.items():
        is_numbered_leaf = type(vertex) is int and vertex > n and could_be_boundary(vertex)
        if is_numbered_leaf and others[0] not in range(1, n + 1):
            raise ValueError(
                f"{vertex} looks like a boundary vertex, but {n + 1} is not one, with exactly one "
                f"edge and no colour; if {vertex} is internal, give n={n}"
            )
    if omitted and (last := max(omitted)) < n:
        raise ValueError(
            f"{last + 1} could be a boundary vertex or an internal leaf; give the size, as in "
            f"PlabicGraph(..., n={n}) or PlabicGraph(..., n={last})"
        )
    return as_size(n)


def _genus(graph: Embedding) -> int:
    """Apply Euler's formula to the graph together with the boundary circle."""
    isolated = sum(not edges for edges in graph.around.values())
    faces = len(graph.faces()) + isolated + 1
    return len(graph.components()) - (len(graph.around) - len(graph.ends) - graph.n + faces) // 2


def _part_between(graph: Embedding, u: Vertex, v: Vertex) -> tuple[int, int] | None:
    """Return an edge at ``u`` and one at ``v`` that a path joins, avoiding both.

    The path may run along the boundary circle.
    """
    seen = {u, v}
    for first in graph.around[u]:
        queue = [graph.head((u, first))]
        for vertex in queue:
            if vertex not in seen:
                seen.add(vertex)
                others = graph.neighbours(vertex)
                if v in others:
                    return first, graph.around[vertex][others.index(v)]
                queue += others + [vertex % graph.n + 1] if vertex in graph.boundary else others
    return None


def _pair_in_the_plane(graph: Embedding, u: Vertex, v: Vertex) -> None:
    """Pair the parallel edges from ``u`` to ``v`` in the only way that can be planar, if any.

    They cut the sphere into regions, and a path from ``u`` to ``v`` stays in one of those. Going
    round from that path, the edges come at one end in the opposite order to the other end.
    """
    if ends := _part_between(graph, u, v):
        places = []
        for vertex, other, edge in (u, v, ends[0]), (v, u, ends[1]):
            others, cut = graph.neighbours(vertex), graph.around[vertex].index(edge)
            places.append(
                [i for i in [*range(cut, len(others)), *range(cut)] if others[i] == other]
            )
        for here, there in zip(places[0], reversed(places[1])):
            graph.around[v][there] = graph.around[u][here]


def read_embedding(description: Any, black_vertices: Any, size: Any) -> Embedding:
    r"""
    Check a description, as for :class:`~sage_tduality.plabic.graph.PlabicGraph`.

    EXAMPLES::

        sage: from sage_tduality.reading.graphs import read_embedding
        sage: read_embedding({"a": [1, 2, 3]}, ["a"], None).n
        3
        sage: read_embedding({"a": [1, 3, 2]}, ["a"], None)
        Traceback (most recent call last):
        ...
        ValueError: the description is not planar in the disk: it needs a surface of genus 1;
        neighbours, and the boundary vertices 1..n, must run clockwise
    """
    lists = _neighbour_lists(description)
    listed = list(map(_name, description))
    black = _black_vertices(black_vertices, lists, listed)
    omitted = sorted(lists.keys() - set(listed))
    n = _boundary_size(lists, black, size, omitted)
    if beyond := [v for v in omitted if v > n]:
        raise ValueError(f"{beyond[0]} needs its own list, since the boundary ends at {n}")
    around = {vertex: [0] * len(others) for vertex, others in lists.items()}
    bundles, done, edges = [], set(), 0
    for vertex, others in lists.items():
        done.add(vertex)
        for other, copies in Counter(others).items():
            back = [i for i, name in enumerate(lists[other]) if name == vertex]
            if len(back) != copies:
                raise ValueError(
                    f"{brief(vertex)} lists {brief(other)} {copies} times, "
                    f"but is listed by it {len(back)} times"
                )
            if other not in done:
                forth = [i for i, name in enumerate(others) if name == other]
                for here, there in zip(forth, reversed(back)):
                    around[vertex][here] = around[other][there] = edges
                    edges += 1
                bundles += [(vertex, other)] * (copies > 1)
    graph = Embedding(n, around, black)
    if bundles and _genus(graph):
        for u, v in bundles:
            _pair_in_the_plane(graph, u, v)
    if genus := _genus(graph):
        raise ValueError(
            f"the description is not planar in the disk: it needs a surface of genus {genus}; "
            "neighbours, and the boundary vertices 1..n, must run clockwise"
        )
    return graph
