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
    return (_draw(replay, scene) for scene in replay["scenes"])


def draw_episode(episode: _native.Episode) -> Image:
    view = json.loads(episode.view())
    return _draw(view, view["scene"])


def _draw(match: Fields, scene: Fields) -> Image:
    image, characters = _stage(json.dumps(match["stage"])).copy(), match["characters"]
    for seat, (character, fighter) in enumerate(zip(characters, scene["fighters"], strict=True)):
        colour, position, radius = SEATS[seat], fighter["position"], character["radius"]
        if fighter["guarding"]:
            front = {axis: position[axis] + 24 * fighter["facing"][axis] for axis in "xy"}
            _disc(image, front, radius + 12, WHITE)
        if fighter["cast"]:
            _disc(image, position, radius + 8, WHITE, 0.7)
        _disc(image, position, radius, colour, 0.5 if fighter["stunned"] else 1.0)
        for hitbox in fighter["hitboxes"]:
            size = characters[seat ^ hitbox["reflected"]]["abilities"][hitbox["slot"]]["radius"]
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


@functools.lru_cache(maxsize=8)
def _stage(text: str) -> Image:
    stage, depth = json.loads(text), round(_ARENA["pitDepth"] * SCALE)
    size = (round(_ARENA["height"] * SCALE), round(_ARENA["width"] * SCALE), 3)
    image = np.full(size, FLOOR, dtype=np.uint8)
    strips = {"top": image[:depth], "bottom": image[-depth:]}
    strips |= {"left": image[:, :depth], "right": image[:, -depth:]}
    side_walls = dict(zip(("left", "right"), _ARENA["sideWalls"], strict=True))
    for kind, colour in (("pit", FIRE), ("wall", WALL)):
        for side in (side for side, edge in stage["edges"].items() if edge == kind):
            if kind == "wall" and side in side_walls:
                _disc(image, side_walls[side]["centre"], side_walls[side]["radius"], colour)
            else:
                strips[side][:] = colour
        for shape in stage[f"{kind}s"]:
            ends = [(shape[end]["x"], shape[end]["y"]) for end in ("from", "to")]
            for x, y in np.linspace(ends[0], ends[1], 1 if ends[0] == ends[1] else 200):
                _disc(image, {"x": x, "y": y}, shape["radius"], colour)
    return image


def _disc(image: Image, centre: Fields, radius: float, colour: Colour, opacity: float = 1) -> None:
    x, y, radius = centre["x"] * SCALE, centre["y"] * SCALE, radius * SCALE
    top, bottom = np.clip([y - radius - 1, y + radius + 2], 0, image.shape[0]).astype(int)
    left, right = np.clip([x - radius - 1, x + radius + 2], 0, image.shape[1]).astype(int)
    rows, columns = np.ogrid[top:bottom, left:right]
    covered = np.clip(radius + 0.5 - np.hypot(columns + 0.5 - x, rows + 0.5 - y), 0, 1) * opacity
    patch = image[top:bottom, left:right]
    patch[:] = patch + covered[..., None] * (np.array(colour) - patch)
