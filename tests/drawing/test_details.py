"""Parts of pictures that only some cells have, and where each kind of output goes."""

import re
from itertools import product
from string import ascii_lowercase

import pytest
from sage.repl.rich_output import get_display_manager
from sage.repl.rich_output.backend_doctest import BackendDoctest
from sage.typeset.ascii_art import ascii_art

from sage_tduality import (
    Hypersimplex,
    LeDiagram,
    LeDiagrams,
    PlabicGraph,
    Positroid,
    Positroids,
    limits,
)
from sage_tduality.drawing import construction, drawable, exploring, graphics, tikz
from sage_tduality.drawing.scene import PALETTE, Label, Path, rectangle
from sage_tduality.reading.text.young import write_young
from tests.drawing.test_drawing import display_latex, shapes
from tests.examples import cell


def test_shapes_are_lettered_as_the_columns_of_a_spreadsheet():
    letters = [*ascii_lowercase, *map("".join, product(ascii_lowercase, repeat=2)), "aaa"]
    assert list(map(construction._letter, range(len(letters)))) == letters


def test_every_box_of_a_vertical_part_has_its_letter():
    for D in LeDiagrams(5, coloopless=True):
        drawing = D.l_shapes()._drawing()
        tags = drawing._tags()[1]
        for letter, piece in zip(ascii_lowercase, drawing._l_shapes):
            rows = set(range(piece.b_T, piece.b_B + 1)) & set(D.inverse_t_dual().row_labels())
            assert {tags.get((row, piece.column)) for row in rows} == {letter}


def test_a_fixed_point_uses_up_no_colour_of_the_chords():
    chords = shapes(cell([1, 3, 2, -4, 6, 5], Positroid), Path)
    assert {path.colour for path in chords} & set(PALETTE) == set(PALETTE[:2])


@pytest.mark.parametrize("n, label", [(9, "89"), (10, "9{,}10")])
def test_labels_run_together_up_to_nine(n, label):
    top = Positroids(2, n).top_cell()
    faces = shapes(top.to_plabic_graph().picture(face_labels=True), Label)
    assert label in {face.text for face in faces}
    moves = LeDiagrams(4, n).top_cell().l_shape_decomposition().svg(plabic=True)
    keys = re.findall(r">([\d,]{3,})</text>", moves)
    assert keys and {"," in key for key in keys} == {n > 9}


def test_the_empty_label_of_a_face_is_shown():
    assert "∅" in cell([1, 2]).to_plabic_graph().picture(face_labels=True).svg()


def test_the_notes_of_the_rows_are_aligned_when_one_has_two_digits():
    lines = str(ascii_art(LeDiagram("+/+/+/+/+/+/+/+", n=9).row_algorithm())).splitlines()
    notes = [line for line in lines if "W=" in line]
    assert any("L=10" in line for line in notes) and len({x.index("W=") for x in notes}) == 1


def test_the_smallest_subdivisions():
    assert str(ascii_art(Hypersimplex(1, 3).subdivision([2, 3, 1]))) == "black: none"
    [segment] = shapes(Hypersimplex(1, 2).subdivision([2, 1]), Path)
    assert len(segment.points) == 2


def test_tikz_takes_only_a_rectangle_for_a_rectangle():
    for points, is_rectangle in (rectangle(0j, 2 + 1j), True), ([0j, 1 - 1j, 2 + 1j, 1j], False):
        assert ("rectangle" in tikz._command(Path(points, closed=True), 1)) == is_rectangle


@pytest.mark.parametrize("style, corners", [("solid", 5), ("dashed", 4)])
def test_a_plot_goes_round_the_first_corner_again_unless_it_is_dashed(style, corners):
    [outline] = graphics._parts(Path([0j, 1 + 0j, 1j], style=style, closed=True), 1)
    assert len(outline[0]) == corners


def test_every_boundary_vertex_can_be_clicked_and_traced():
    G = cell([3, 4, 1, 2]).to_plabic_graph()
    targets = exploring.graph_scene(G._drawing(), []).targets
    assert [target.action for target in targets] == [f"label {i}" for i in (1, 2, 3, 4)]
    assert G.picture(trips=True) == G.picture(trips=[1, 2, 3, 4]) != G.picture(trips=False)


def test_a_notebook_draws_a_graph_that_is_small_and_has_no_floating_part(monkeypatch):
    G = PlabicGraph({"a": [1, 2]})
    floating = PlabicGraph({"a": [1, 2], "b": ["c"], "c": ["b"]})
    assert G._html_().startswith("<svg") and not floating._html_().startswith("<svg")
    for most in 2, 3:
        monkeypatch.setattr("sage_tduality.plabic.graph.MAX_DISPLAYED_VERTICES", most)
        assert G._html_().startswith("<svg") == (most == 3)


@pytest.mark.parametrize("kernel", ["python", "sage", None])
def test_only_pythons_kernel_is_given_a_picture_or_a_formula_unasked(kernel, monkeypatch):
    monkeypatch.setattr(drawable, "kernel", lambda: kernel)
    n = limits.MAX_DISPLAYED_SIZE + 1
    diagram, permutation, large = LeDiagram("+", n=2), cell([2, 1]), LeDiagrams(1, n).top_cell()
    given = [(bool(x._repr_svg_()), bool(x._repr_latex_())) for x in (diagram, permutation, large)]
    is_python = kernel == "python"
    assert given == [(is_python, False), (False, is_python), (False, False)]
    with display_latex():
        assert (permutation._rich_repr_(get_display_manager()) is not None) == is_python


def test_sages_kernel_is_given_a_picture_only_of_what_is_drawn(monkeypatch):
    monkeypatch.setattr(drawable, "kernel", lambda: "sage")
    manager = get_display_manager()
    previous = manager.switch_backend(BackendDoctest())
    try:
        with display_latex():
            given = [x._rich_repr_(manager) for x in (LeDiagram("+", n=2), cell([2, 1]))]
    finally:
        manager.switch_backend(previous)
    assert given[0].svg.get_str().startswith("<svg") and given[1] is None


def test_the_boxes_of_a_formula_have_all_their_walls():
    """Rows of 3 and 1 boxes have 3 level walls and 4 upright ones."""
    assert write_young([[1, 0, 1], [1]], 2, 5).count(r"\rule") == 3 + 4


@pytest.mark.parametrize("figsize", [4, (6, 2), (2, 6)])
def test_the_type_of_a_plot_grows_with_the_room_that_it_is_given(figsize):
    def size_of_type(room):
        return next(x for x in D.plot(figsize=room) if hasattr(x, "string")).options()["fontsize"]

    D = LeDiagram("+0/+", n=4)
    double = 2 * figsize if figsize == 4 else tuple(2 * side for side in figsize)
    assert 1.9 < size_of_type(double) / size_of_type(figsize) < 2.5
    assert size_of_type((2, 20)) == size_of_type((2, 40))


def test_a_plot_has_all_of_its_scene_in_view_and_fills_its_polygons():
    x = Hypersimplex(2, 4).fan_tiling()
    (low, high), plot = x._drawing()._scene().bounds(), x.plot()
    view = plot.get_axes_range()
    assert view["xmin"] < low.real and view["ymin"] < low.imag
    assert view["xmax"] > high.real and view["ymax"] > high.imag
    filled = [path for path in shapes(x, Path) if path.fill]
    assert sum(type(part).__name__ == "Polygon" for part in plot) == len(filled) > 0


def test_the_formula_of_a_construction_shows_both_diagrams():
    D = LeDiagram("+0/+", n=5)
    source, result = (x._drawing()._formula() for x in (D, D.inverse_t_dual()))
    glued, filled = (x._drawing()._formula() for x in (D.l_shapes(), D.row_algorithm()))
    assert glued.startswith(source) and glued.endswith(result) and glued != source + result
    assert filled.startswith(source) and filled.endswith(r"\end{array}")


def test_the_formula_of_a_pipe_dream_has_an_elbow_for_each_plus():
    pipes = LeDiagram("+0/+", n=4).to_pipe_dream()
    plain, marked = (x._drawing()._formula() for x in (pipes, pipes.highlight(1)))
    assert plain.count(r"\urcorner") == 2 and plain.count("boxed") < marked.count("boxed")


def test_a_click_on_a_label_has_room_on_every_side():
    G = cell([2, 1]).to_plabic_graph()
    for target in exploring.graph_scene(G._drawing(), []).targets:
        label = next(x for x in shapes(G, Label) if target.action == f"label {x.text}")
        offsets = [point - label.centre for point in target.points]
        assert len({(z.real > 0, z.imag > 0) for z in offsets}) == 4
        assert all(min(abs(z.real), abs(z.imag)) > 0.2 for z in offsets)
