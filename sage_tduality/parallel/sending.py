r"""
Pickling what was typed at a Sage prompt, for another process

``cloudpickle`` can send a lambda, but not all that it may name: a lazy import, an object such as
``pari``, or one of the classes that Sage derives for its categories.
"""

import copyreg
import io
import sys
from importlib import import_module
from typing import Any

import cloudpickle
from sage.misc.lazy_import import LazyImport
from sage.structure.dynamic_class import DynamicMetaclass

_PLAIN = (bool, int, float, complex, str, bytes, tuple, list, dict, set, frozenset, type(None))


def _resolved(value: Any) -> Any:
    while type(value) is LazyImport:
        value = value._get_object()
    return value


def _prompt_object(module: str, name: str) -> Any:
    return _resolved(getattr(import_module(module), name))


def _prompt_names() -> dict[int, tuple[str, str]]:
    """Map the identity of each loaded object of Sage's prompt to its module and name."""
    names: dict[int, tuple[str, str]] = {}
    for module in list(sys.modules):
        if module == "sage.all" or module.startswith("sage.all__"):
            for name, value in vars(sys.modules[module]).items():
                while type(value) is LazyImport:
                    value = value._object
                if type(value) not in _PLAIN:
                    names.setdefault(id(value), (module, name))
    return names


def _same(value: Any) -> Any:
    return value


class _Pickler(cloudpickle.Pickler):
    _names: dict[int, tuple[str, str]] | None = None

    def reducer_override(self, value: Any) -> Any:
        if type(value) is LazyImport:
            target, self._names = _resolved(value), None
            return _same, (target,)
        if self._names is None:
            self._names = _prompt_names()
        if id(value) in self._names:
            return _prompt_object, self._names[id(value)]
        if isinstance(value, DynamicMetaclass):
            return copyreg.dispatch_table[type(value)](value)
        return super().reducer_override(value)


def dumps(value: Any) -> bytes:
    r"""
    Return ``value`` pickled. The objects of Sage's prompt go by name.

    EXAMPLES::

        sage: import pickle
        sage: from sage_tduality.parallel.sending import dumps
        sage: pickle.loads(dumps(lambda: matroids.Uniform(2, 4).size()))()
        4
    """
    with io.BytesIO() as file:
        _Pickler(file).dump(value)
        return file.getvalue()
