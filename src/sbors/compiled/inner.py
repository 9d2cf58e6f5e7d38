"""A Numba compiler pipeline for functions that are only ever linked into their callers.

Numba optimises every function and generates its machine code, then repeats both steps for the copy
in each caller. This pipeline skips both steps, so they run only once, in the outermost caller.
"""

from typing import Any

from numba.core.codegen import JITCodeLibrary
from numba.core.compiler import Compiler


class InnerCompiler(Compiler):
    """A `pipeline_class` for Numba that skips LLVM's optimisation and code generation."""

    def compile_extra(self, function: Any) -> Any:
        self.state.library = _UnoptimisedLibrary(
            self.state.targetctx.codegen(), function.__qualname__
        )
        return super().compile_extra(function)


class _UnoptimisedLibrary(JITCodeLibrary):
    def _optimize_functions(self, module: Any) -> None:
        module.data_layout = self._codegen._data_layout

    def _optimize_final_module(self) -> None:
        pass

    def _finalize_final_module(self) -> None:
        self._finalized = True

    @property
    def codegen(self) -> Any:
        return self

    def set_env(self, name: str, environment: Any) -> None:
        """Do nothing. Numba calls this to link Python objects to machine code, and we emit none."""
