r"""
The page of the explorer, as HTML with SVG in it
"""

from __future__ import annotations

from html import escape
from typing import Any

from sage_tduality.drawing.exploring import add_diagram_targets, graph_scene
from sage_tduality.drawing.scene import Scene
from sage_tduality.drawing.svg import to_svg
from sage_tduality.explorer.session import BUTTONS, Session


def _figure(name: str, caption: str, scene: Scene) -> str:
    picture = to_svg(scene, caption)
    return f'<figure class="{name}"><figcaption>{escape(caption)}</figcaption>{picture}</figure>'


def _button(session: Session, action: str) -> str:
    reason = session.why_not(action)
    # Unlike a disabled button, this one can still be reached and asked for its reason.
    state = f' aria-disabled="true" title="{escape(reason)}"' if reason else ""
    return f'<button type="button" data-action="{action}"{state}>{BUTTONS[action]}</button>'


def _diagrams(session: Session) -> list[str]:
    """Return the diagram, and beside it its T-dual, or failing that its inverse T-dual."""
    diagram, label = session.diagram, session.label
    construction: Any
    if not session.why_not("t_dual"):
        construction, caption = diagram.l_shape_decomposition()._drawing(), "Its T-dual"
        other, own = construction.panels()
    elif not session.why_not("inverse_t_dual"):
        construction, caption = diagram.l_shapes()._drawing(), "Its inverse T-dual"
        own, other = construction.panels()
    else:
        own, other = diagram._drawing()._scene(), None
    pipe = None if label is None else (label, diagram.to_pipe_dream().pipe(label))
    add_diagram_targets(own, diagram._data, session.marked, pipe)
    beside = '<p class="partner">With a loop and a co-loop, there is no T-dual either way.</p>'
    return [
        _figure("diagram", "Le diagram", own),
        beside * bool(diagram.size()) if other is None else _figure("partner", caption, other),
    ]


def _graph(session: Session) -> str:
    is_reduced = session.graph.is_reduced()
    trips = [] if session.label is None else [session.label]
    drawing: Any = session.graph.picture(face_labels=is_reduced, trips=trips)._drawing()
    caption = "Plabic graph" if is_reduced else "Plabic graph, not reduced: it has no face labels"
    return _figure("graph", caption, graph_scene(drawing, session.squares()))


def page(session: Session) -> str:
    r"""
    Return all that the explorer shows, except its message.

    EXAMPLES::

        sage: from sage_tduality import LeDiagram
        sage: from sage_tduality.explorer.session import Session
        sage: from sage_tduality.explorer.view import page
        sage: page(Session(LeDiagram("++/++", n=4))).count("<svg")
        3
    """
    diagram = session.diagram
    facts = (
        f"π = {diagram.to_decorated_permutation()}, type {diagram.type()}, "
        f"dimension {diagram.dimension()}"
    )
    return (
        f'<div class="buttons">{"".join(_button(session, action) for action in BUTTONS)}</div>'
        f'<p class="facts">{facts}</p>'
        f'<div class="pictures">{"".join([*_diagrams(session), _graph(session)])}</div>'
    )
