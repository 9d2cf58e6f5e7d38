"""Keeping old module names importable, since a pickle names the module of each class."""

import importlib.util
from importlib.abc import Loader
from importlib.machinery import ModuleSpec
from types import ModuleType

# Maps old module names to new names. A submodule is renamed by its longest matching prefix.
_MOVED = {
    "checks": "util.limits",
    "data": "advice",
    "data.advice": "advice",
    "errors": "util.errors",
    "estimation": "advice.estimation",
    "learning": "core.learning",
    "limits": "util.limits",
    "live.recommender": "live.learner.recommender",
    "live.service.lift": "live.trials.lift",
    "live.service.service": "live.api",
    "model": "core.model",
    "plugins": "core",
    "users": "core.users",
}


class MovedModules(Loader):
    """An import hook that makes a module's old name import a proxy for the renamed module."""

    def find_spec(self, name: str, *others: object) -> ModuleSpec | None:
        matches = [old for old in _MOVED if f"{name}.".startswith(f"sbors.{old}.")]
        if not matches:
            return None
        old = max(matches, key=len)
        new_name = name.replace(f"sbors.{old}", f"sbors.{_MOVED[old]}", 1)
        if importlib.util.find_spec(new_name) is None:
            return None
        return ModuleSpec(name, self, loader_state=new_name, is_package=True)

    def exec_module(self, module: ModuleType) -> None:
        assert module.__spec__
        target = importlib.import_module(module.__spec__.loader_state)
        vars(module)["__getattr__"] = lambda name: getattr(target, name)
