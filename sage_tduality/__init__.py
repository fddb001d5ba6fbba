r"""
Cells of the positive Grassmannian, and T-duality on them, for SageMath

EXAMPLES::

    sage: from sage_tduality import LeDiagram
    sage: LeDiagram(["000++0", "+0++"], n=8).inverse_t_dual().to_decorated_permutation()
    [2, 5, 1, 6, 8, 7, 4, 3]
"""

from sage_tduality import _bootstrap  # noqa: F401
from sage_tduality.cells.decorated_permutation import DecoratedPermutation, DecoratedPermutations
from sage_tduality.cells.grassmann_necklace import GrassmannNecklace, GrassmannNecklaces
from sage_tduality.cells.le_diagram import LeDiagram, LeDiagrams
from sage_tduality.cells.positroid import Positroid, Positroids, is_positroid
from sage_tduality.duality.morphism import TDuality
from sage_tduality.explorer import explore
from sage_tduality.geometry.amplituhedron import Amplituhedron
from sage_tduality.geometry.hypersimplex import Hypersimplex
from sage_tduality.geometry.momentum import MomentumAmplituhedron
from sage_tduality.parallel import census, counterexample
from sage_tduality.plabic.graph import PlabicGraph
from sage_tduality.plabic.parent import PlabicGraphs

__version__ = "0.2.0"

__all__ = [
    "Amplituhedron",
    "DecoratedPermutation",
    "DecoratedPermutations",
    "GrassmannNecklace",
    "GrassmannNecklaces",
    "Hypersimplex",
    "LeDiagram",
    "LeDiagrams",
    "MomentumAmplituhedron",
    "PlabicGraph",
    "PlabicGraphs",
    "Positroid",
    "Positroids",
    "TDuality",
    "census",
    "counterexample",
    "explore",
    "is_positroid",
]
