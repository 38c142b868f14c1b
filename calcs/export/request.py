"""What an export asks of the notebooks that it runs. It reaches their kernel in the environment."""

import json
import os
from dataclasses import asdict, dataclass

from calcs.sheet.step import Detail

VARIABLE = "CALCS_EXPORT"
OWN_CHECK = "calcs.check"
"""The comm on which a kernel reports `book.check`. An output could be cleared or captured."""


@dataclass(frozen=True)
class Request:
    folder: str  # a copy of the job's inputs, which cannot change during the export
    detail: Detail = "governing"
    decimal_mark: str = "."

    def environment(self) -> dict[str, str]:
        return {**os.environ, VARIABLE: json.dumps(asdict(self))}


def current_request() -> Request | None:
    text = os.environ.get(VARIABLE)
    return Request(**json.loads(text)) if text else None
