"""The Gymnasium environment: one agent against a computer."""

from __future__ import annotations

from typing import Any

import gymnasium
import numpy as np
from gymnasium.utils import EzPickle
from numpy.typing import ArrayLike, NDArray
from typing_extensions import Unpack

from ._episodes import METADATA, Episodes
from .links import LOCAL_SITE
from .options import OptionArguments, Options, action_space, checked_actions, observation_space
from .players import Player
from .rendering import Image

Observation = NDArray[np.float32]


class SolEnv(gymnasium.Env[Observation, ArrayLike], EzPickle):
    """Sol against `opponent`: a computer's name, `Weights`, or "idle" for one that stands still.

    The agent starts on the left in seat 0, and on the right in seat 1. `Options` lists the other
    arguments. At an episode's end, `info["won"]` says whether the agent won.
    """

    metadata = METADATA

    def __init__(
        self, opponent: Player = "classic", *, seat: int = 0, **options: Unpack[OptionArguments]
    ) -> None:
        EzPickle.__init__(self, opponent, seat=seat, **options)
        if opponent is None:
            raise TypeError("opponent must be a player; SolParallelEnv has two agents")
        self._episodes = Episodes(Options(**options), opponent, seat)
        self._seat = seat
        self.render_mode = options.get("render_mode")
        self.observation_space = observation_space(options.get("moves", "classic"))
        self.action_space = action_space()

    def reset(
        self, *, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Observation, dict[str, Any]]:
        super().reset(seed=seed)
        return self._episodes.start(self.np_random).observations(), {}

    def step(self, action: ArrayLike) -> tuple[Observation, float, bool, bool, dict[str, Any]]:
        episode = self._episodes.current
        [reward] = episode.step([checked_actions(action).tolist()])
        terminated, truncated = episode.winner is not None, episode.truncated
        info = {"won": episode.winner == self._seat} if terminated or truncated else {}
        return episode.observations(), reward, terminated, truncated, info

    def render(self) -> Image | None:
        return self._episodes.render()

    def replay_link(self, site: str = LOCAL_SITE) -> str:
        """A link that shows the present episode, as far as it has come."""
        return self._episodes.replay_link(site)
