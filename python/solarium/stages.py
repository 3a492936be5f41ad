"""Sol's stages: their files and their links."""

from __future__ import annotations

import functools
import json
import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from . import _native
from ._checks import seed_or_random
from ._sources import read_source
from .links import LOCAL_SITE, link_to


@dataclass(frozen=True, repr=False)
class Stage:
    """Pits, walls and two spawn points. Make one with `stage`, `from_dict` or `random`."""

    text: str
    """The text of its file."""

    @staticmethod
    def from_dict(fields: Mapping[str, Any]) -> Stage:
        """The stage with the fields of a stage file. One that cannot be played is refused."""
        return Stage(_native.read_stage(json.dumps(fields, allow_nan=False).encode()))

    @staticmethod
    def random(seed: int | None = None) -> Stage:
        """A stage with two like halves, which can be played."""
        return Stage(_native.random_stage(seed_or_random(seed)))

    def to_dict(self) -> dict[str, Any]:
        fields: dict[str, Any] = json.loads(self.text)
        return fields

    @property
    def name(self) -> str:
        return str(self.to_dict()["name"])

    def link(self, site: str = LOCAL_SITE) -> str:
        return link_to(_native.stage_code(self.text), site)

    def save(self, path: str | os.PathLike[str]) -> None:
        Path(path).write_text(self.text, encoding="utf-8")

    def __repr__(self) -> str:
        return f"<Stage {self.name!r}>"


StageLike = Stage | str | os.PathLike[str]
"""A stage, the name of one of `stages()`, the path of a file, or a link."""


def stage(source: StageLike) -> Stage:
    """Finds a stage by its name, or reads it from a file or a link."""
    if isinstance(source, Stage):
        return source
    if isinstance(source, str) and (known := _by_name().get(source.strip().casefold())):
        return known
    names = [each.name for each in stages()]
    return Stage(read_source(source, "stage", names, _native.read_stage))


def stages() -> list[Stage]:
    """The stages that come with the game, the published one first."""
    return list(_by_name().values())


@functools.cache
def _by_name() -> dict[str, Stage]:
    return {each.name.casefold(): each for each in map(Stage, _native.shipped_stages())}
