"""Pictures of a match, as arrays of red, green and blue."""

from __future__ import annotations

import functools
import json
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._checks import whole

Image = NDArray[np.uint8]
Colour = tuple[int, int, int]
Fields = dict[str, Any]

SCALE = 0.4
FLOOR = (24, 22, 38)
FIRE = (232, 92, 36)
WALL = (84, 80, 112)
WHITE = (255, 255, 255)
SEATS = ((255, 200, 64), (88, 196, 255))
_ARENA: Fields = json.loads(_native.ARENA)


def replay_frames(link: str, ticks_per_frame: int = _native.TICKS_PER_STEP) -> Iterator[Image]:
    """The pictures of a Sol replay, which may come from an environment or from the page."""
    replay = json.loads(_native.replay_scenes(link, whole("ticks_per_frame", ticks_per_frame, 1)))
    return (_draw(replay["characters"], scene) for scene in replay["scenes"])


def draw_episode(episode: _native.Episode) -> Image:
    view = json.loads(episode.view())
    return _draw(view["characters"], view["scene"])


def _draw(characters: list[Fields], scene: Fields) -> Image:
    image = _stage().copy()
    for seat, (character, fighter) in enumerate(zip(characters, scene["fighters"], strict=True)):
        colour, position, radius = SEATS[seat], fighter["position"], character["radius"]
        if fighter["cast"]:
            _disc(image, position, radius + 8, WHITE, 0.7)
        _disc(image, position, radius, colour, 0.5 if fighter["stunned"] else 1.0)
        for hitbox in fighter["hitboxes"]:
            size = character["abilities"][hitbox["slot"]]["radius"]
            _disc(image, hitbox["position"], size, colour, 0.2 if hitbox["spent"] else 0.55)
        _draw_score(image, seat, fighter)
    return image


def _draw_score(image: Image, seat: int, fighter: Fields) -> None:
    """A dot for each stock, and a bar that grows with the damage."""
    inward = image[:, ::-1] if seat else image
    for stock in range(fighter["stocks"]):
        _disc(inward, {"x": 40 + 40 * stock, "y": 32}, 14, SEATS[seat])
    start, length = round(160 * SCALE), round(min(fighter["damage"] / 8, 600) * SCALE)
    inward[round(24 * SCALE) : round(40 * SCALE), start : start + length] = SEATS[seat]


@functools.cache
def _stage() -> Image:
    size = (round(_ARENA["height"] * SCALE), round(_ARENA["width"] * SCALE), 3)
    image = np.full(size, FIRE, dtype=np.uint8)
    depth = round(_ARENA["pitDepth"] * SCALE)
    image[depth:-depth] = FLOOR
    for wall in _ARENA["walls"]:
        _disc(image, wall["centre"], wall["radius"], WALL)
    return image


def _disc(image: Image, centre: Fields, radius: float, colour: Colour, opacity: float = 1) -> None:
    x, y, radius = centre["x"] * SCALE, centre["y"] * SCALE, radius * SCALE
    top, bottom = np.clip([y - radius - 1, y + radius + 2], 0, image.shape[0]).astype(int)
    left, right = np.clip([x - radius - 1, x + radius + 2], 0, image.shape[1]).astype(int)
    rows, columns = np.ogrid[top:bottom, left:right]
    covered = np.clip(radius + 0.5 - np.hypot(columns + 0.5 - x, rows + 0.5 - y), 0, 1) * opacity
    patch = image[top:bottom, left:right]
    patch[:] = patch + covered[..., None] * (np.array(colour) - patch)
