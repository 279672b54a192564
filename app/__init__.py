"""Seismic code-compliance checks for Japanese highway bridges.

    result = shosa.check("bridge.yaml", rules="jssc-2003")
    shosa.write_dossier(result, "dossier.pdf")

The names in `__all__` are the public interface. The modules below are not.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from shosa.analysis import analyze
    from shosa.auditing import audit
    from shosa.checking import check
    from shosa.comparing import compare
    from shosa.dossiers import write_dossier
    from shosa.inventory.running import batch
    from shosa.schemas.audit import Audit
    from shosa.schemas.comparison import Comparison
    from shosa.schemas.errors import Fault, InputError
    from shosa.schemas.inventory import Inventory
    from shosa.schemas.model.results import ModelResult
    from shosa.schemas.result import CheckResult, Result
    from shosa.schemas.vocabulary import Status, Verdict
    from shosa.verification import Verification, verify

    __version__: str

__all__ = [
    "Audit",
    "CheckResult",
    "Comparison",
    "Fault",
    "InputError",
    "Inventory",
    "ModelResult",
    "Result",
    "Status",
    "Verdict",
    "Verification",
    "__version__",
    "analyze",
    "audit",
    "batch",
    "check",
    "compare",
    "verify",
    "write_dossier",
]

# Each is imported on first use, so that a command loads only what it needs.
_HOMES = {
    "Audit": "schemas.audit",
    "CheckResult": "schemas.result",
    "Comparison": "schemas.comparison",
    "Fault": "schemas.errors",
    "InputError": "schemas.errors",
    "Inventory": "schemas.inventory",
    "ModelResult": "schemas.model.results",
    "Result": "schemas.result",
    "Status": "schemas.vocabulary",
    "Verdict": "schemas.vocabulary",
    "Verification": "verification",
    "analyze": "analysis",
    "audit": "auditing",
    "batch": "inventory.running",
    "check": "checking",
    "compare": "comparing",
    "verify": "verification",
    "write_dossier": "dossiers",
}


def __getattr__(name: str) -> Any:
    if name == "__version__":
        return import_module("importlib.metadata").version(__name__)
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
