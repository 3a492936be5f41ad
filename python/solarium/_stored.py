"""What characters and stages have in common: a file, a name and a link."""

import abc
import json
import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .links import LOCAL_SITE, link_to


@dataclass(frozen=True, repr=False)
class Stored(abc.ABC):
    text: str
    """The text of its file."""

    @abc.abstractmethod
    def _code(self) -> str:
        """The code of its link."""

    def to_dict(self) -> dict[str, Any]:
        fields: dict[str, Any] = json.loads(self.text)
        return fields

    @property
    def name(self) -> str:
        return str(self.to_dict()["name"])

    def link(self, site: str = LOCAL_SITE) -> str:
        return link_to(self._code(), site)

    def save(self, path: str | os.PathLike[str]) -> None:
        Path(path).write_text(self.text, encoding="utf-8")

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.name!r}>"
