"""Sol, a fast fighting game, for reinforcement learning and for evolving characters."""

import gymnasium

from .characters import ALL_GENE_NAMES, GENE_NAMES, Character, character, designed, gallery
from .gym_env import SolEnv
from .options import (
    ACTION_OPTIONS,
    ALL_FEATURE_NAMES,
    FEATURE_NAMES,
    TICKS_PER_STEP,
    Options,
    Rewards,
)
from .parallel_env import SolParallelEnv
from .players import COMPUTERS, Player, Weights, Widths
from .rendering import replay_frames
from .search import Balance, Found, Measurement, Run, SeriesResult, balance, evaluate, evolve, match
from .stages import Stage, stage, stages
from .vector_env import SolVectorEnv

__all__ = [
    "ACTION_OPTIONS",
    "ALL_FEATURE_NAMES",
    "ALL_GENE_NAMES",
    "COMPUTERS",
    "FEATURE_NAMES",
    "GENE_NAMES",
    "TICKS_PER_STEP",
    "Balance",
    "Character",
    "Found",
    "Measurement",
    "Options",
    "Player",
    "Rewards",
    "Run",
    "SeriesResult",
    "SolEnv",
    "SolParallelEnv",
    "SolVectorEnv",
    "Stage",
    "Weights",
    "Widths",
    "balance",
    "character",
    "designed",
    "evaluate",
    "evolve",
    "gallery",
    "match",
    "replay_frames",
    "stage",
    "stages",
]

gymnasium.register(
    "solarium/Sol-v0",
    entry_point="solarium:SolEnv",
    vector_entry_point="solarium:SolVectorEnv",
)
