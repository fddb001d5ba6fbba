r"""
Sage's display hooks, for anything that has a picture

This module is light: plotting code loads only when a picture is asked for.
"""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from sage_tduality.drawing.scene import Scene

#: Above this `n`, a notebook shows the ``repr`` in place of a formula.
MAX_DISPLAYED_SIZE = 50


class Drawing:
    r"""
    The forms of one picture.

    EXAMPLES::

        sage: from sage_tduality import LeDiagram
        sage: from sage_tduality.drawing.drawable import Drawing
        sage: drawing = LeDiagram("+", n=2)._drawing()
        sage: isinstance(drawing, Drawing)
        True
    """

    #: Whether ``latex`` gives the formula even where TikZ is available.
    prefers_formula = False

    def _lines(self, unicode: bool) -> list[str]:
        """Return the picture as lines of text."""
        raise NotImplementedError

    def _formula(self) -> str:
        """Return LaTeX that MathJax can show."""
        raise NotImplementedError

    def _scene(self) -> Scene:
        """Return the picture as shapes in the plane."""
        raise NotImplementedError


def is_mathjax_displaying() -> bool:
    r"""
    Return whether ``%display latex`` is on.

    EXAMPLES::

        sage: from sage_tduality.drawing.drawable import is_mathjax_displaying
        sage: is_mathjax_displaying()
        False
    """
    manager = sys.modules.get("sage.repl.rich_output.display_manager")
    return manager is not None and manager.get_display_manager().preferences.text == "latex"


class Picture:
    r"""
    An object that answers ``plot`` and ``tikz``.

    EXAMPLES::

        sage: from sage_tduality import LeDiagrams
        sage: LeDiagrams(1, 2).tikz().splitlines()[-1]
        '\\end{tikzpicture}'
    """

    def _drawing(self) -> Drawing:
        raise NotImplementedError

    def tikz(self) -> str:
        r"""
        Return a ``tikzpicture`` environment, whatever the display mode. It needs no TikZ library.

        EXAMPLES::

            sage: from sage_tduality import LeDiagram
            sage: LeDiagram("+", n=2).tikz().splitlines()[-1]
            '\\end{tikzpicture}'
        """
        from sage_tduality.drawing.tikz import to_tikz

        return to_tikz(self._drawing()._scene())

    def plot(self, **options: Any) -> Any:
        r"""
        Return a picture, as Sage graphics.

        INPUT:

        - ``options`` -- passed on to ``show``; text is scaled to match ``figsize``

        EXAMPLES::

            sage: from sage_tduality import LeDiagram
            sage: type(LeDiagram("00++0/+++/0", n=8).plot())
            <class 'sage.plot.graphics.Graphics'>
        """
        from sage_tduality.drawing.graphics import to_graphics

        return to_graphics(self._drawing()._scene(), options)


class Drawable(Picture):
    r"""
    An object that answers ``ascii_art``, ``unicode_art``, ``latex``, ``plot`` and ``tikz``.

    Under ``%display latex``, ``latex`` gives a formula for MathJax in place of a TikZ picture.

    EXAMPLES::

        sage: from sage_tduality import LeDiagram
        sage: unicode_art(LeDiagram("+0/+", n=5))
          5   3   1
        ┌───┬───┐┄┄┄┄
        │ + │ 0 │   ┆ 2
        ├───┼───┘   ┆
        │ + │       ┆ 4
        └───┘┄┄┄┄┄┄┄┆
    """

    def _ascii_art_(self) -> Any:
        from sage.typeset.ascii_art import AsciiArt

        return AsciiArt(self._drawing()._lines(unicode=False))

    def _unicode_art_(self) -> Any:
        from sage.typeset.unicode_art import UnicodeArt

        return UnicodeArt(self._drawing()._lines(unicode=True))

    def _displays_formula(self) -> bool:
        """Return whether the drawing has a formula, and one that is small enough for MathJax."""
        return False

    def _latex_(self) -> str:
        if is_mathjax_displaying():
            return self._drawing()._formula() if self._displays_formula() else rf"\text{{{self!r}}}"
        drawing = self._drawing()
        return drawing._formula() if drawing.prefers_formula else self.tikz()

    def _repr_latex_(self) -> str | None:
        """Typeset in a plain Jupyter kernel. In Sage's own kernel, ``%display`` decides."""
        if "sage.repl.ipython_kernel.kernel" in sys.modules or not self._displays_formula():
            return None
        return rf"$\displaystyle {self._drawing()._formula()}$"
