"""What the three environments share: their options, their spaces and their check of actions."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import astuple, dataclass
from typing import Any, TypedDict

import numpy as np
from gymnasium import spaces
from numpy.typing import ArrayLike, NDArray

from . import _native
from ._checks import whole
from .characters import CharacterLike, character
from .players import Moves, Player, feature_names, native_player
from .stages import StageLike, stage

FEATURE_NAMES = feature_names("classic")
"""What each number of an observation stands for."""
ALL_FEATURE_NAMES = feature_names("all")
"""The same with `moves="all"`."""
ACTION_OPTIONS = tuple(_native.ACTION_OPTIONS)
"""How many options an action has for each of: direction, ability, lead and side."""
TICKS_PER_STEP = _native.TICKS_PER_STEP
STEPS_PER_SECOND = 60 // TICKS_PER_STEP

Pair = tuple[CharacterLike, CharacterLike]


@dataclass(frozen=True)
class Rewards:
    """What each event is worth."""

    win: float = 0.0
    """Gained for winning the match, and lost for losing it."""
    fall: float = 1.0
    """Gained when the foe falls, and lost for falling."""
    damage_dealt: float = 1 / 8000
    damage_taken: float = 1 / 8000
    """Lost for each point."""


class OptionArguments(TypedDict, total=False):
    """The fields of `Options`, as an environment takes them."""

    characters: Pair | Sequence[Pair]
    delay: int
    aim_noise: float
    rewards: Rewards
    max_ticks: int
    render_mode: str | None
    stage: StageLike
    moves: Moves


@dataclass(frozen=True)
class Options:
    """The keyword arguments that every environment takes."""

    characters: Pair | Sequence[Pair] = ("Frank", "Frank")
    """The agent's character and its foe's, or a list of such pairs for episodes to draw from."""
    delay: int = 12
    """The ticks, at 60 a second, until an action takes effect."""
    aim_noise: float = 15.0
    """The standard deviation of the aim on each axis. The arena is 1600 wide."""
    rewards: Rewards = Rewards()
    max_ticks: int = 10_000
    """An episode is truncated by the step that reaches this tick."""
    render_mode: str | None = None
    stage: StageLike = "Classic"
    moves: Moves = "classic"
    """With "all", an observation also tells of dashes, guards, traps, trick shots and the stage."""

    def __post_init__(self) -> None:
        if self.render_mode not in (None, "rgb_array"):
            raise ValueError(f"render_mode must be 'rgb_array' or None, not {self.render_mode!r}")
        if not isinstance(self.rewards, Rewards):
            raise TypeError(f"rewards must be solarium.Rewards, not {self.rewards!r}")

    def settings(self, opponent: Player | None, seat: int) -> _native.Settings:
        """With no opponent, both seats have agents."""
        occupants = [None, None if opponent is None else native_player(opponent)]
        return _native.Settings(
            occupants[::-1] if whole("seat", seat, 0, 1) else occupants,
            whole("delay", self.delay),
            self.aim_noise,
            astuple(self.rewards),
            whole("max_ticks", self.max_ticks),
            stage(self.stage).text,
            self.moves,
        )

    def matchups(self, seat: int) -> list[list[str]]:
        """Each pair's files, with the first character in `seat`."""
        given: object = self.characters
        is_list = isinstance(given, list | tuple) and given and isinstance(given[0], list | tuple)
        matchups = []
        for pair in self.characters if is_list else [given]:
            if not isinstance(pair, list | tuple) or len(pair) != 2:
                raise ValueError(f"characters must be a pair, or a list of pairs, not {pair!r}")
            texts = [character(each).text for each in pair]
            matchups.append(texts[::-1] if seat else texts)
        return matchups


def observation_space(moves: Moves = "classic") -> spaces.Space[Any]:
    limit = _native.MAX_FEATURE
    return spaces.Box(-limit, limit, (len(feature_names(moves)),), np.float32)


def action_space() -> spaces.MultiDiscrete:
    return spaces.MultiDiscrete(list(ACTION_OPTIONS))


def checked_actions(actions: ArrayLike, rows: int | None = None) -> NDArray[np.int64]:
    """One action, or `rows` of them, as whole numbers. Rust checks their range."""
    shape = (len(ACTION_OPTIONS),) if rows is None else (rows, len(ACTION_OPTIONS))
    try:
        array = np.asarray(actions)
    except ValueError:
        raise ValueError(f"actions must have the shape {shape}, but their rows differ") from None
    if array.shape != shape:
        raise ValueError(f"actions must have the shape {shape}, but have {array.shape}")
    if array.dtype.kind == "f":
        if np.isnan(array).any():
            raise ValueError("actions must be whole numbers, but one is NaN")
        wrong = array[(array != np.round(array)) | (np.abs(array, dtype=np.float64) > 2**31)]
        if wrong.size:
            raise ValueError(f"actions must be small whole numbers, but one is {wrong[0]}")
    elif array.dtype.kind not in "iu":
        raise TypeError(f"actions must be whole numbers, but are of the type {array.dtype}")
    return np.require(array, np.int64, ["C_CONTIGUOUS", "ALIGNED"])
