"""Measuring characters by simulated matches, and evolving them."""

from __future__ import annotations

import json
import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Literal

from . import _native
from ._checks import read_file, seed_or_random, threads_or_all, whole
from .characters import Character, CharacterLike, character
from .links import LOCAL_SITE, link_to
from .players import Player, native_player
from .stages import StageLike
from .stages import stage as find_stage

SettingsLike = Mapping[str, Any] | str | os.PathLike[str]
"""The fields of a settings file, as `solarium settings` writes one, or its path."""


@dataclass(frozen=True)
class Measurement:
    """How a character did against the opponents. The keys are those of `solarium evaluate`."""

    games: int
    ticks: int
    metrics: dict[str, float]
    standard_errors: dict[str, float]
    won_by_opponent: list[float]
    style: dict[str, Any]
    feasibility: float
    """How nearly it meets the criteria, from 0 to 1."""
    feasible: bool


@dataclass(frozen=True)
class Balance:
    """How a character does in skilled hands. The keys are those of `solarium balance`."""

    balanced: bool
    flaws: list[dict[str, Any]]
    shortfall: float
    """The sum of what it misses its limits by. It is 0 if it is balanced."""
    games: int
    whole: dict[str, float]
    best: dict[str, float]
    alone: list[dict[str, float]]
    without: list[dict[str, float]]
    casts: list[float]
    draws: float
    style: dict[str, float]
    bins: list[int]


@dataclass(frozen=True)
class SeriesResult:
    """The matches between two sides, as the first side sees them."""

    games: int
    ticks: int
    points: float
    """The first side's share of the points. A draw is half a point."""
    wins: int
    draws: int
    losses: int


@dataclass(frozen=True)
class Found:
    """A character that meets the criteria."""

    character: Character
    measurement: Measurement
    bins: list[int] | None
    """Its cell of the map, if the search has one."""
    balance: Balance | None = None


@dataclass(frozen=True)
class Run:
    """What a search found."""

    found: list[Found]
    games: int
    seed: int
    code: str

    def link(self, site: str = LOCAL_SITE) -> str:
        """A link that makes the page do the same search."""
        return link_to(self.code, site)


def evaluate(
    characters: Iterable[CharacterLike],
    *,
    player: str | None = None,
    settings: SettingsLike | None = None,
    repeats: int = 10,
    seed: int | None = None,
    threads: int | None = None,
) -> list[Measurement]:
    """Plays each character `repeats` times against each opponent, with `player` in both seats."""
    arguments = (whole("repeats", repeats), seed_or_random(seed), threads_or_all(threads))
    results = _native.evaluate(_texts(characters), _settings_file(settings, player), *arguments)
    return [_measurement(fields) for fields in json.loads(results)]


def balance(
    characters: Iterable[CharacterLike],
    *,
    settings: SettingsLike | None = None,
    matches: int = 512,
    seed: int | None = None,
    threads: int | None = None,
) -> list[Balance]:
    """Plays each character `matches` times, and half as often with each part of its abilities."""
    arguments = (whole("matches", matches), seed_or_random(seed), threads_or_all(threads))
    results = _native.assess(_texts(characters), _settings_file(settings, None), *arguments)
    return [Balance(**fields) for fields in json.loads(results)]


def match(
    first: CharacterLike,
    second: CharacterLike,
    *,
    players: tuple[Player, Player] = ("learned", "learned"),
    stage: StageLike = "Classic",
    repeats: int = 100,
    seed: int | None = None,
    threads: int | None = None,
) -> SeriesResult:
    """Plays `repeats` matches between two characters, each with its player. Seats alternate."""
    if isinstance(players, Player) or len(players) != 2:
        raise ValueError(f"players must be two, one for each character, but are {players!r}")
    sides = list(zip(_texts([first, second]), map(native_player, players), strict=True))
    arguments = (whole("repeats", repeats), seed_or_random(seed), threads_or_all(threads))
    result = _native.play_series(sides, find_stage(stage).text, *arguments)
    return SeriesResult(**json.loads(result))


def evolve(
    algorithm: Literal["balanced", "atlas", "fins", "fi2ns"] = "atlas",
    *,
    games: int | None = None,
    like: Iterable[CharacterLike] = (),
    from_random: bool = False,
    player: str | None = None,
    settings: SettingsLike | None = None,
    seed: int | None = None,
    threads: int | None = None,
) -> Run:
    """Searches for characters with a budget of `games` matches, starting from those in `like`.

    Without any, the balanced search starts from shipped characters, unless `from_random` is set.
    It uses every kind of ability, unless its settings have `"moves": "classic"`.
    The default budget is the command line's.
    """
    founders = _texts(like)
    if founders and from_random:
        raise ValueError("give `like` or `from_random`, but not both")
    file, seed = _settings_file(settings, player), seed_or_random(seed)
    budget = None if games is None else whole("games", games, 1, 2**63)
    arguments = (budget, seed, threads_or_all(threads))
    run = json.loads(
        _native.evolve(algorithm, file, founders or ([] if from_random else None), *arguments)
    )
    found = [
        Found(
            Character(each["character"]),
            _measurement(each["measurement"]),
            each["bins"],
            Balance(**each["balance"]) if "balance" in each else None,
        )
        for each in run["found"]
    ]
    return Run(found, run["games"], seed, run["code"])


def _texts(characters: Iterable[CharacterLike]) -> list[str]:
    if isinstance(characters, Character | str | os.PathLike):
        raise TypeError("characters must be a list; put a single one in brackets")
    return [character(each).text for each in characters]


def _settings_file(settings: SettingsLike | None, player: str | None) -> bytes:
    if isinstance(settings, str | os.PathLike):
        if player is not None:
            raise ValueError("a settings file names its own player, so leave `player` out")
        return read_file(settings)
    fields = {**(settings or {}), **({} if player is None else {"player": player})}
    return json.dumps(fields, allow_nan=False, default=_character_fields).encode()


def _character_fields(value: object) -> dict[str, Any]:
    if isinstance(value, Character):
        return value.to_dict()
    raise TypeError(f"settings cannot hold {value!r}")


def _measurement(fields: dict[str, Any]) -> Measurement:
    renamed = {"standardErrors": "standard_errors", "wonByOpponent": "won_by_opponent"}
    return Measurement(**{renamed.get(key, key): value for key, value in fields.items()})
