"""Spreads vector environments over Ray's workers, to see how a random agent fares.

pip install ./python ray
python python/examples/ray_workers.py

Set RAY_ADDRESS to use a cluster. Without it, Ray starts on this machine.
"""

import ray

import solarium

STEPS = 2000


def random_play(opponent: str, seed: int) -> tuple[int, int]:
    """A random agent's wins, and its finished matches. The environment is built in the worker."""
    envs = solarium.SolVectorEnv(256, opponent, copy=False)
    envs.reset(seed=seed)
    envs.action_space.seed(seed)
    wins = matches = 0
    for _ in range(STEPS):
        _, _, terminated, truncated, info = envs.step(envs.action_space.sample())
        wins += int(info["won"].sum())
        matches += int((terminated | truncated).sum())
    return wins, matches


def main() -> None:
    ray.init()
    task = ray.remote(random_play)
    opponents = ["idle", "beginner", "classic", "learned"]
    pending = {name: [task.remote(name, seed) for seed in range(2)] for name in opponents}
    for name, results in pending.items():
        wins, matches = map(sum, zip(*ray.get(results), strict=True))
        print(f"against {name}: {wins} wins in {matches} matches")


if __name__ == "__main__":
    main()
