"""Sol's stages: their files and their links."""

from __future__ import annotations

import functools
import json
import os
from collections.abc import Mapping
from typing import Any

from . import _native
from ._checks import seed_or_random
from ._sources import read_source
from ._stored import Stored


class Stage(Stored):
    """Pits, walls and two spawn points. Make one with `stage`, `from_dict` or `random`."""

    @staticmethod
    def from_dict(fields: Mapping[str, Any]) -> Stage:
        """The stage with the fields of a stage file. One that cannot be played is refused."""
        return Stage(_native.read_stage(json.dumps(fields, allow_nan=False).encode()))

    @staticmethod
    def random(seed: int | None = None) -> Stage:
        """A stage with two like halves, which can be played."""
        return Stage(_native.random_stage(seed_or_random(seed)))

    def _code(self) -> str:
        return _native.stage_code(self.text)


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
