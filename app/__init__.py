"""Seismic code-compliance checks for Japanese highway bridges.

    result = shosa.check("bridge.yaml", rules="jssc-2003")
    shosa.write_dossier(result, "dossier.pdf")

The names in `__all__` are the public interface. The modules below are not.
"""

from importlib.metadata import version

from shosa.analysis import analyze
from shosa.checking import check
from shosa.dossiers import write_dossier
from shosa.schemas.errors import Fault, InputError
from shosa.schemas.model.results import ModelResult
from shosa.schemas.result import CheckResult, Result
from shosa.schemas.vocabulary import Status, Verdict

__version__ = version("shosa")

__all__ = [
    "CheckResult",
    "Fault",
    "InputError",
    "ModelResult",
    "Result",
    "Status",
    "Verdict",
    "__version__",
    "analyze",
    "check",
    "write_dossier",
]
