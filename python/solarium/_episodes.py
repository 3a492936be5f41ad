"""The run of single episodes behind the Gymnasium and the PettingZoo environment."""

from __future__ import annotations

from typing import Any

import numpy as np
from gymnasium.error import ResetNeeded

from . import _native
from .links import link_to
from .options import STEPS_PER_SECOND, Options
from .players import Player
from .rendering import Image, draw_episode

METADATA: dict[str, Any] = {"render_modes": ["rgb_array"], "render_fps": STEPS_PER_SECOND}


class Episodes:
    def __init__(self, options: Options, opponent: Player | None, seat: int) -> None:
        self._settings = options.settings(opponent, seat)
        self._matchups = options.matchups(seat)
        self._renders = options.render_mode is not None
        self._current: _native.Episode | None = None

    def start(self, random: np.random.Generator) -> _native.Episode:
        first, second = self._matchups[int(random.integers(len(self._matchups)))]
        self._current = _native.Episode(self._settings, first, second, int(random.integers(2**63)))
        return self._current

    @property
    def current(self) -> _native.Episode:
        if self._current is None:
            raise ResetNeeded("there is no episode yet: call reset() first")
        return self._current

    def render(self) -> Image | None:
        return draw_episode(self.current) if self._renders else None

    def replay_link(self, site: str) -> str:
        return link_to(self.current.replay_code(), site)
