"""Seismic code-compliance checks for Japanese highway bridges.

    result = shosa.check("bridge.yaml", rules="jssc-2003")
    shosa.write_dossier(result, "dossier.pdf")

The names in `__all__` are the public interface. The modules below are not.
"""

from importlib.metadata import version

from shosa.analysis import analyze
from shosa.auditing import audit
from shosa.checking import check
from shosa.comparing import compare
from shosa.dossiers import write_dossier
from shosa.schemas.audit import Audit
from shosa.schemas.comparison import Comparison
from shosa.schemas.errors import Fault, InputError
from shosa.schemas.model.results import ModelResult
from shosa.schemas.result import CheckResult, Result
from shosa.schemas.vocabulary import Status, Verdict
from shosa.verification import Verification, verify

__version__ = version("shosa")

__all__ = [
    "Audit",
    "CheckResult",
    "Comparison",
    "Fault",
    "InputError",
    "ModelResult",
    "Result",
    "Status",
    "Verdict",
    "Verification",
    "__version__",
    "analyze",
    "audit",
    "check",
    "compare",
    "verify",
    "write_dossier",
]
