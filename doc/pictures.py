"""Draw the pictures of the manual and the README: ``make pictures``."""

from pathlib import Path

from sage_tduality import DecoratedPermutation, Hypersimplex, LeDiagram, LeDiagrams, Positroids

source = LeDiagram("000++0/+0++", n=8)
pi = DecoratedPermutation([3, 2, 5, 1, 6, 8, -7, 4])
larger = LeDiagram("0+00000+000/00000000+0/000+0+0/000+0", n=15)

PLOTS = {
    "construction": larger.l_shapes().plot(),
    "chords": pi.plot(),
    "diagram": pi.to_le_diagram().plot(),
    "pipes": pi.to_le_diagram().to_pipe_dream().plot(highlight=3),
    "necklace": pi.to_grassmann_necklace().plot(),
    "order": LeDiagrams(2, 4).plot(figsize=(11, 7.2)),
    "l_shapes": source.l_shapes().plot(),
    "plabic": Positroids(3, 6).top_cell().to_plabic_graph().contracted().plot(True, trips=[1]),
    "plabic_dual": source.inverse_t_dual().to_plabic_graph().plot(t_dual=True),
    "subdivision": Hypersimplex(3, 6).subdivision(Hypersimplex(3, 6).tile([(1, 3, 4, 6)])).plot(),
    "fan_tiling": Hypersimplex(3, 6).fan_tiling().plot(),
}

for name, plot in PLOTS.items():
    plot.save(str(Path(__file__).parent / "images" / f"{name}.png"), dpi=110)
