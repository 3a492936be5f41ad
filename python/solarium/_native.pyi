"""The part that is written in Rust. Characters cross as the text of their files."""

from collections.abc import Sequence
from typing import Literal, final

import numpy as np
from numpy.typing import NDArray

__all__ = [
    "ACTION_OPTIONS",
    "ALL_FEATURE_NAMES",
    "ARENA",
    "COMPUTERS",
    "FEATURE_NAMES",
    "MAX_FEATURE",
    "TICKS_PER_STEP",
    "Episode",
    "Settings",
    "VectorEnvironment",
    "assess",
    "character_code",
    "character_from_genes",
    "evaluate",
    "evolve",
    "gallery",
    "gene_names",
    "genes_of",
    "is_varied",
    "layer_shapes",
    "network_logits",
    "play_series",
    "random_stage",
    "read_character",
    "read_stage",
    "read_weights",
    "replay_scenes",
    "shipped_stages",
    "shipped_weights",
    "stage_code",
    "weights_id",
    "write_weights",
]

ACTION_OPTIONS: list[int]
ALL_FEATURE_NAMES: list[str]
ARENA: str
COMPUTERS: list[str]
FEATURE_NAMES: list[str]
MAX_FEATURE: float
TICKS_PER_STEP: int

_Shape = tuple[int, int, int, int, Literal["classic", "all"]]

def read_character(file: bytes) -> str: ...
def character_code(character: str) -> str: ...
def gallery() -> list[str]: ...
def character_from_genes(genes: Sequence[float], bounds: str) -> str: ...
def gene_names(bounds: str) -> list[str]: ...
def genes_of(character: str, bounds: str) -> list[float]: ...
def is_varied(character: str) -> bool: ...
def read_stage(file: bytes) -> str: ...
def stage_code(stage: str) -> str: ...
def shipped_stages() -> list[str]: ...
def random_stage(seed: int) -> str: ...
def replay_scenes(link: str, interval: int) -> str: ...
def weights_id(file: bytes) -> str: ...
def shipped_weights(name: str, moves: str) -> bytes: ...
def layer_shapes(shape: _Shape) -> list[tuple[str, int, int]]: ...
def write_weights(
    shape: _Shape, layers: Sequence[tuple[Sequence[float], Sequence[float]]]
) -> bytes: ...
def read_weights(file: bytes) -> tuple[_Shape, list[tuple[list[float], list[float]]]]: ...
def network_logits(file: bytes, observations: Sequence[Sequence[float]]) -> list[list[float]]: ...
def evaluate(
    characters: Sequence[str], settings: bytes, repeats: int, seed: int, threads: int
) -> str: ...
def assess(
    characters: Sequence[str], settings: bytes, matches: int, seed: int, threads: int
) -> str: ...
def play_series(
    sides: Sequence[tuple[str, str | bytes]], stage: str, repeats: int, seed: int, threads: int
) -> str: ...
def evolve(
    algorithm: str,
    settings: bytes,
    like: Sequence[str] | None,
    games: int | None,
    seed: int,
    threads: int,
) -> str: ...

@final
class Settings:
    def __new__(
        cls,
        occupants: Sequence[str | bytes | None],
        delay: int,
        aim_noise: float,
        rewards: Sequence[float],
        max_ticks: int,
        stage: str,
        moves: str,
    ) -> Settings: ...

@final
class Episode:
    def __new__(cls, settings: Settings, first: str, second: str, seed: int) -> Episode: ...
    def observations(self) -> NDArray[np.float32]: ...
    def step(self, actions: Sequence[Sequence[int]]) -> list[float]: ...
    @property
    def winner(self) -> int | None: ...
    @property
    def truncated(self) -> bool: ...
    def view(self) -> str: ...
    def replay_code(self) -> str: ...

_Flags = NDArray[np.bool_]
_Arrays = tuple[NDArray[np.float32], NDArray[np.float32], _Flags, _Flags, _Flags]

@final
class VectorEnvironment:
    def __new__(
        cls, settings: Settings, characters: Sequence[str], matches: int
    ) -> VectorEnvironment: ...
    def reset(self, seed: int | None, arrays: _Arrays) -> None: ...
    def step(self, actions: NDArray[np.int64], arrays: _Arrays) -> None: ...
    def episode(self, row: int) -> Episode: ...
