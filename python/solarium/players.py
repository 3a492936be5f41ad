"""Computer players, and the weights of learned ones."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import astuple, dataclass
from pathlib import Path
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _native
from ._checks import read_file

COMPUTERS = tuple(_native.COMPUTERS)
"""The names of the computer players."""

Moves = Literal["classic", "all"]
"""Strikes and shots on the published stage, or every kind of ability on any stage."""


def feature_names(moves: Moves) -> tuple[str, ...]:
    if moves not in ("classic", "all"):
        raise ValueError(f"moves must be 'classic' or 'all', not {moves!r}")
    return tuple(_native.ALL_FEATURE_NAMES if moves == "all" else _native.FEATURE_NAMES)


@dataclass(frozen=True)
class Widths:
    """How many neurons a network's hidden layers have. Each is a multiple of 8, up to 512."""

    character: int = 48
    ability: int = 16
    first: int = 48
    second: int = 32
    moves: Moves = "classic"
    """It decides which features the network reads."""

    def layers(self) -> dict[str, tuple[int, int]]:
        """The inputs and the outputs of each layer, by its name."""
        shapes = _native.layer_shapes(astuple(self))
        return {name: (inputs, outputs) for name, inputs, outputs in shapes}


@dataclass(frozen=True, repr=False)
class Weights:
    """A trained network, as the page and the command line load it."""

    file: bytes

    def __post_init__(self) -> None:
        _native.weights_id(self.file)

    @staticmethod
    def load(path: str | os.PathLike[str]) -> Weights:
        try:
            return Weights(read_file(path))
        except ValueError as error:
            raise ValueError(f"{os.fspath(path)}: {error}") from None

    @staticmethod
    def shipped(name: str = "learned", moves: Moves = "classic") -> Weights:
        """A shipped player has one network for classic matches, and one for all others."""
        return Weights(_native.shipped_weights(name, moves))

    @staticmethod
    def from_layers(widths: Widths, layers: Mapping[str, tuple[ArrayLike, ArrayLike]]) -> Weights:
        """Rounds each layer's weights (a row for each output) and biases to fixed point."""
        flat = []
        for name, (inputs, outputs) in widths.layers().items():
            if name not in layers:
                raise ValueError(f"the layer {name} is missing")
            weights, biases = (np.asarray(part, dtype=np.float32) for part in layers[name])
            if (weights.shape, biases.shape) != ((outputs, inputs), (outputs,)):
                raise ValueError(
                    f"the layer {name} must have the shapes {(outputs, inputs)} and {(outputs,)}, "
                    f"but has {weights.shape} and {biases.shape}"
                )
            flat.append((weights.ravel().tolist(), biases.tolist()))
        return Weights(_native.write_weights(astuple(widths), flat))

    @property
    def widths(self) -> Widths:
        return Widths(*_native.read_weights(self.file)[0])

    def to_layers(self) -> dict[str, tuple[NDArray[np.float32], NDArray[np.float32]]]:
        """The layers as `from_layers` takes them."""
        layers = zip(self.widths.layers(), _native.read_weights(self.file)[1], strict=True)
        return {
            name: (
                np.array(rows, np.float32).reshape(len(biases), -1),
                np.array(biases, np.float32),
            )
            for name, (rows, biases) in layers
        }

    @property
    def id(self) -> str:
        """The name by which replays and studies know these weights."""
        return _native.weights_id(self.file)

    def logits(self, observations: ArrayLike) -> NDArray[np.float32]:
        """For each row: the scores of the 9 directions, and then 8 for each ability."""
        rows = np.asarray(observations, dtype=np.float32)
        features = len(feature_names(self.widths.moves))
        if rows.shape[1:] != (features,):
            raise ValueError(f"observations must have the shape (n, {features}), not {rows.shape}")
        if not np.isfinite(rows).all():
            raise ValueError("observations must be finite, but hold NaN or infinity")
        return np.array(_native.network_logits(self.file, rows.tolist()), dtype=np.float32)

    def save(self, path: str | os.PathLike[str]) -> None:
        Path(path).write_bytes(self.file)

    def __repr__(self) -> str:
        return f"<Weights {self.id}>"


Player = str | Weights
"""One of `COMPUTERS`, or a network of your own."""


def native_player(player: Player) -> str | bytes:
    if not isinstance(player, Player):
        raise TypeError(f"a player is a computer's name or Weights, not {player!r}")
    return player.file if isinstance(player, Weights) else player
