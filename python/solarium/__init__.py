"""Sol, a fast fighting game, for reinforcement learning and for evolving characters."""

import gymnasium

from .characters import GENE_NAMES, Character, character, designed, gallery
from .gym_env import SolEnv
from .options import ACTION_OPTIONS, FEATURE_NAMES, TICKS_PER_STEP, Options, Rewards
from .parallel_env import SolParallelEnv
from .players import COMPUTERS, Player, Weights, Widths
from .rendering import replay_frames
from .search import Balance, Found, Measurement, Run, SeriesResult, balance, evaluate, evolve, match
from .vector_env import SolVectorEnv

__all__ = [
    "ACTION_OPTIONS",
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
]

gymnasium.register(
    "solarium/Sol-v0",
    entry_point="solarium:SolEnv",
    vector_entry_point="solarium:SolVectorEnv",
)
