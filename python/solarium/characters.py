"""Sol's characters: their files, their links and their genes."""

from __future__ import annotations

import functools
import json
import os
from collections.abc import Mapping
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _native
from ._checks import whole
from ._sources import read_source
from ._stored import Stored

GENE_NAMES = tuple(_native.gene_names("atlas"))
"""What each number of `Character.genes` stands for."""
ALL_GENE_NAMES = tuple(_native.gene_names("all"))
"""The same for `Character.all_genes`."""


class Character(Stored):
    """A fighter with three abilities. Make one with `character`, `from_dict` or `from_genes`."""

    @staticmethod
    def from_dict(fields: Mapping[str, Any]) -> Character:
        """The character with the fields of a character file."""
        file = json.dumps(fields, allow_nan=False, default=_plain_number).encode()
        return Character(_native.read_character(file))

    @staticmethod
    def from_genes(
        genes: ArrayLike, bounds: Literal["atlas", "balanced", "all"] = "atlas"
    ) -> Character:
        """The character at a point within a search's default bounds, with each gene from 0 to 1.

        The first two have strikes and shots. "all" has every kind of ability, and more genes.
        """
        vector = np.asarray(genes, dtype=np.float32)
        if vector.ndim != 1:
            raise ValueError(f"genes must be a flat list, but have the shape {vector.shape}")
        return Character(_native.character_from_genes(vector.tolist(), bounds))

    @property
    def genes(self) -> NDArray[np.float32]:
        """The nearest point of the search space. A designed character can lie outside it."""
        return np.array(_native.genes_of(self.text, "atlas"), dtype=np.float32)

    @property
    def all_genes(self) -> NDArray[np.float32]:
        """The nearest point within the bounds "all"."""
        return np.array(_native.genes_of(self.text, "all"), dtype=np.float32)

    @property
    def is_varied(self) -> bool:
        """Whether its abilities are as unlike as a search with all moves requires."""
        return _native.is_varied(self.text)

    def without(self, *slots: int) -> Character:
        """The same character with the abilities in `slots` (0, 1 or 2) taken away."""
        fields = self.to_dict()
        # The copy stays as classic as it was, so that the same rules and networks play both.
        is_classic = all("modifiers" not in ability for ability in fields["abilities"])
        for slot in slots:
            ability = fields["abilities"][whole("slot", slot, 0, 2)]
            ability |= {key: 0 for key, value in ability.items() if type(value) in (int, float)}
            ability |= {"type": "MELEE" if is_classic else "TRAP", "modifiers": {}}
        return Character.from_dict(fields)

    def _code(self) -> str:
        return _native.character_code(self.text)


CharacterLike = Character | str | os.PathLike[str]
"""A character, the name of a designed or a gallery one, the path of a file, or a link."""


def character(source: CharacterLike) -> Character:
    """Finds a character by its name, or reads it from a file or a link."""
    if isinstance(source, Character):
        return source
    if isinstance(source, str) and (known := _by_name().get(source.strip().casefold())):
        return known
    names = [each.name for each in designed()]
    return Character(read_source(source, "character", names, _native.read_character))


def designed() -> list[Character]:
    """The four characters that a person designed. They are the opponents of a measurement."""
    return list(_by_name().values())[-4:]


def gallery() -> list[Character]:
    """The evolved characters that the page shows."""
    return list(_by_name().values())[:-4]


@functools.cache
def _by_name() -> dict[str, Character]:
    return {each.name.casefold(): each for each in map(Character, _native.gallery())}


def _plain_number(value: object) -> object:
    if isinstance(value, np.generic):
        return value.item()
    raise TypeError(f"a character's file cannot hold {value!r}")
