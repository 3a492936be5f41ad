"""The PettingZoo environment: two agents that act at the same time."""

from __future__ import annotations

from typing import Any

import numpy as np
from gymnasium import spaces
from gymnasium.utils import EzPickle
from numpy.typing import ArrayLike, NDArray
from pettingzoo import ParallelEnv
from typing_extensions import Unpack

from ._episodes import METADATA, Episodes
from .links import LOCAL_SITE
from .options import OptionArguments, Options, action_space, checked_actions, observation_space
from .rendering import Image

AGENTS = ("player_0", "player_1")
Observations = dict[str, NDArray[np.float32]]
Infos = dict[str, dict[str, Any]]


class SolParallelEnv(ParallelEnv[str, NDArray[np.float32], ArrayLike], EzPickle):
    """Sol between `player_0`, who starts on the left, and `player_1`.

    `Options` lists the arguments. At an episode's end, each agent's `info["won"]` says whether it
    won.
    """

    metadata = METADATA | {"name": "sol_v0"}

    def __init__(self, **options: Unpack[OptionArguments]) -> None:
        EzPickle.__init__(self, **options)
        self._episodes = Episodes(Options(**options), None, 0)
        self._random = np.random.default_rng()
        self.render_mode = options.get("render_mode")
        self.possible_agents = list(AGENTS)
        self.agents = []
        moves = options.get("moves", "classic")
        self.observation_spaces = {agent: observation_space(moves) for agent in AGENTS}
        self.action_spaces = {agent: action_space() for agent in AGENTS}

    def observation_space(self, agent: str) -> spaces.Space[Any]:
        return self.observation_spaces[agent]

    def action_space(self, agent: str) -> spaces.Space[Any]:
        return self.action_spaces[agent]

    def reset(
        self, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Observations, Infos]:
        if seed is not None:
            self._random = np.random.default_rng(seed)
        self._episodes.start(self._random)
        self.agents = list(AGENTS)
        return self._observations(), {agent: {} for agent in AGENTS}

    def step(
        self, actions: dict[str, ArrayLike]
    ) -> tuple[Observations, dict[str, float], dict[str, bool], dict[str, bool], Infos]:
        episode = self._episodes.current
        if not self.agents:
            raise ValueError("the episode has ended: call reset() before step()")
        if not isinstance(actions, dict) or actions.keys() != set(AGENTS):
            raise ValueError(f"actions must be a dict with the keys {AGENTS}, but are {actions!r}")
        rewards = episode.step([checked_actions(actions[agent]).tolist() for agent in AGENTS])
        terminated, truncated = episode.winner is not None, episode.truncated
        infos: Infos = {agent: {} for agent in AGENTS}
        if terminated or truncated:
            self.agents = []
            infos = {agent: {"won": episode.winner == seat} for seat, agent in enumerate(AGENTS)}
        return (
            self._observations(),
            dict(zip(AGENTS, rewards, strict=True)),
            dict.fromkeys(AGENTS, terminated),
            dict.fromkeys(AGENTS, truncated),
            infos,
        )

    def render(self) -> Image | None:
        return self._episodes.render()

    def replay_link(self, site: str = LOCAL_SITE) -> str:
        """A link that shows the present episode, as far as it has come."""
        return self._episodes.replay_link(site)

    def _observations(self) -> Observations:
        rows = self._episodes.current.observations().reshape(len(AGENTS), -1)
        return dict(zip(AGENTS, rows, strict=True))
