"""Times the environments beside the native kernel, and beside PufferLib's Pong if it is installed.

    python python/benchmarks/speed.py

All take turns on one thread, so that a busy spell on the machine slows them alike.
"""

import importlib.util
import statistics
import sys
import time
from collections.abc import Callable

import numpy as np

import solarium
from solarium import ACTION_OPTIONS, TICKS_PER_STEP

ROUNDS = 15
ENVS = 256
STEPS = 800
KERNEL = "the native kernel, classic in both seats"
PAIRS = [(each, foe) for each in solarium.gallery() for foe in solarium.designed()]
RANDOM = np.random.default_rng(1)

Turn = Callable[[], tuple[int, int]]
"""Does some work, and returns the ticks and the agents' decisions that it took."""


def kernel() -> tuple[int, int]:
    measured = solarium.evaluate(solarium.gallery(), repeats=10, seed=1, threads=1)
    return sum(each.ticks for each in measured), 0


def vector(opponent: str | None) -> Turn:
    envs = solarium.SolVectorEnv(ENVS, opponent, characters=PAIRS, copy=False)
    envs.reset(seed=1)
    actions = RANDOM.integers(ACTION_OPTIONS, size=(64, ENVS, len(ACTION_OPTIONS)))
    matches = ENVS // 2 if opponent is None else ENVS

    def turn() -> tuple[int, int]:
        for step in range(STEPS):
            envs.step(actions[step % len(actions)])
        return STEPS * matches * TICKS_PER_STEP, STEPS * ENVS

    return turn


def single() -> Turn:
    env = solarium.SolEnv(characters=PAIRS)
    env.reset(seed=1)
    actions = RANDOM.integers(ACTION_OPTIONS, size=(5000, len(ACTION_OPTIONS)))

    def turn() -> tuple[int, int]:
        for action in actions:
            if "won" in env.step(action)[-1]:
                env.reset()
        return len(actions) * TICKS_PER_STEP, len(actions)

    return turn


def pong(frameskip: int) -> Turn:
    # PufferLib 2.0.2's wheel has Pong's compiled part but not its Python wrapper, and importing
    # `pufferlib.ocean` fails on other missing files. So that package's own code is skipped.
    ocean = importlib.util.find_spec("pufferlib.ocean")
    assert ocean is not None
    sys.modules.setdefault(ocean.name, importlib.util.module_from_spec(ocean))
    chosen, observations = np.zeros(ENVS, np.int32), np.zeros((ENVS, 8), np.float32)
    arrays = (observations, chosen, np.zeros(ENVS, np.float32), np.zeros(ENVS, np.uint8))
    # The sizes of the court, the paddles and the ball, their speeds, and the winning score.
    rules = (500, 640, 20, 70, 32, 32, 8, 10, 1, 13, 3, 21)
    compiled = importlib.import_module("pufferlib.ocean.pong.cy_pong")
    envs = compiled.CyPong(*arrays, ENVS, *rules, frameskip)
    envs.reset()
    actions = RANDOM.integers(3, size=(64, ENVS))

    def turn() -> tuple[int, int]:
        for step in range(10 * STEPS):
            # The game holds no reference to its arrays, so naming them here keeps them alive.
            arrays[1][:] = actions[step % len(actions)]
            envs.step()
        return 10 * STEPS * ENVS * frameskip, 10 * STEPS * ENVS

    return turn


def main() -> None:
    turns: dict[str, Turn] = {
        KERNEL: kernel,
        "SolVectorEnv against classic": vector("classic"),
        "SolVectorEnv against learned": vector("learned"),
        "SolVectorEnv with two agents": vector(None),
        "SolEnv against classic": single(),
    }
    if importlib.util.find_spec("pufferlib"):
        turns |= {f"PufferLib's Pong, frameskip {skip}": pong(skip) for skip in (1, TICKS_PER_STEP)}
    rates: dict[str, list[list[float]]] = {name: [] for name in turns}
    for _ in range(ROUNDS):
        for name, turn in turns.items():
            start = time.perf_counter()
            counts = turn()
            rates[name].append([count / (time.perf_counter() - start) for count in counts])

    print(f"{'medians, in millions a second':42}{'ticks':>8}{'decisions':>11}{'÷ kernel':>10}")
    for name, rounds in rates.items():
        ticks, decisions = np.median(rounds, axis=0) / 1e6
        ratios = [own[0] / native[0] for own, native in zip(rounds, rates[KERNEL], strict=True)]
        print(f"{name:42}{ticks:8.2f}{decisions:11.3f}{statistics.median(ratios):10.2f}")


if __name__ == "__main__":
    main()
