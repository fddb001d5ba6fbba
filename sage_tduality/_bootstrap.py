"""Load Sage in the way that the installed distribution needs, before anything else does."""

from importlib import import_module
from importlib.util import find_spec

if find_spec("sage") is None or find_spec("sage.structure") is None:
    raise ImportError(
        "sage_tduality needs Sage. Run it with your Sage's Python (sage -python), or get one "
        "by installing the package with its extra: in a clone, pip install '.[sage]', "
        "or '.[passagemath]' for the smaller part that the package needs"
    )

# Starting from any other module can end in an import cycle. Only a monolithic Sage has the first.
import_module("sage.all" if find_spec("sage.all") else "sage.all__sagemath_categories")
