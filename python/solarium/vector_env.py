"""The vector environment: many matches at once, in the processor's vector lanes."""

from __future__ import annotations

from typing import Any

import numpy as np
from gymnasium.error import ResetNeeded
from gymnasium.utils import EzPickle
from gymnasium.vector import AutoresetMode, VectorEnv
from gymnasium.vector.utils import batch_space
from numpy.typing import ArrayLike, NDArray
from typing_extensions import Unpack

from . import _native
from ._checks import seed_or_random, whole
from ._episodes import METADATA
from .links import LOCAL_SITE, link_to
from .options import (
    OptionArguments,
    Options,
    action_space,
    checked_actions,
    observation_space,
)
from .players import Player, feature_names
from .rendering import Image, draw_episode

Floats = NDArray[np.float32]
Flags = NDArray[np.bool_]


class SolVectorEnv(VectorEnv[Floats, ArrayLike, NDArray[Any]], EzPickle):
    """`num_envs` agents, each in its own match against `opponent`.

    With `opponent=None` the agents play each other: rows 0 and 1 share a match, then 2 and 3, and
    so on. The step after an episode's last ignores its action, and starts the next episode.
    `info["won"]` marks the agents that a step made winners. `Options` lists the other arguments.

    With `copy=False` every step returns the same arrays, filled anew, which is faster. A step
    runs without Python's lock, so each thread can step an environment of its own.
    """

    metadata = METADATA | {"autoreset_mode": AutoresetMode.NEXT_STEP}

    def __init__(
        self,
        num_envs: int = 1,
        opponent: Player | None = "classic",
        *,
        seat: int = 0,
        copy: bool = True,
        **options: Unpack[OptionArguments],
    ) -> None:
        EzPickle.__init__(self, num_envs, opponent, seat=seat, copy=copy, **options)
        chosen = Options(**options)
        self.num_envs = whole("num_envs", num_envs, 1)
        matches, odd = divmod(self.num_envs, 2 if opponent is None else 1)
        if odd:
            raise ValueError(f"num_envs must be even when agents play each other, not {num_envs}")
        settings = chosen.settings(opponent, seat)
        characters = [text for pair in chosen.matchups(seat) for text in pair]
        self._native = _native.VectorEnvironment(settings, characters, matches)
        self._copy, self._columns = copy, len(feature_names(chosen.moves))
        self._arrays: _native._Arrays | None = None
        self.render_mode = chosen.render_mode
        self.single_observation_space = observation_space(chosen.moves)
        self.single_action_space = action_space()
        self.observation_space = batch_space(self.single_observation_space, self.num_envs)
        self.action_space = batch_space(self.single_action_space, self.num_envs)

    def reset(
        self, *, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Floats, dict[str, Any]]:
        if options and "reset_mask" in options:
            raise ValueError("reset_mask is not supported: episodes start anew by themselves")
        if seed is not None or self._arrays is None:
            seed = seed_or_random(seed)
        super().reset(seed=seed)
        if self._copy or self._arrays is None:
            self._arrays = self._new_arrays()
        self._native.reset(seed, self._arrays)
        return self._arrays[0], {}

    def step(self, actions: ArrayLike) -> tuple[Floats, Floats, Flags, Flags, dict[str, Any]]:
        arrays = self._started()
        if self._copy:
            arrays = self._new_arrays()
        self._native.step(checked_actions(actions, self.num_envs), arrays)
        observations, rewards, terminated, truncated, won = arrays
        info = {"won": won, "_won": terminated | truncated}
        return observations, rewards, terminated, truncated, info

    def render(self) -> tuple[Image, ...] | None:
        """A picture for each row. It plays each episode again from its start, so it is slow."""
        if self.render_mode is None:
            return None
        return tuple(draw_episode(self._episode(index)) for index in range(self.num_envs))

    def replay_link(self, index: int, site: str = LOCAL_SITE) -> str:
        """A link that shows a row's episode so far. A whole one is there until the next step."""
        return link_to(self._episode(index).replay_code(), site)

    def _episode(self, index: int) -> _native.Episode:
        self._started()
        return self._native.episode(whole("index", index, 0, self.num_envs - 1))

    def _started(self) -> _native._Arrays:
        if self._arrays is None:
            raise ResetNeeded("there is no episode yet: call reset() first")
        return self._arrays

    def _new_arrays(self) -> _native._Arrays:
        rows = self.num_envs
        observations = np.empty((rows, self._columns), np.float32)
        terminated, truncated, won = (np.empty(rows, np.bool_) for _ in range(3))
        return observations, np.empty(rows, np.float32), terminated, truncated, won
