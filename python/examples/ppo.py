"""Teaches a stock Stable-Baselines3 PPO to beat the beginner.

pip install ./python stable-baselines3
python python/examples/ppo.py
"""

import argparse

import torch
from stable_baselines3 import PPO
from stable_baselines3.common.env_util import make_vec_env

import solarium


def play(model: PPO, episodes: int) -> tuple[float, str]:
    """The share of fresh matches that the model wins, and a link to the last one."""
    env, wins = solarium.SolEnv("beginner"), 0
    for seed in range(episodes):
        observation, info = env.reset(seed=1000 + seed)
        while "won" not in info:
            observation, _, _, _, info = env.step(model.predict(observation)[0])
        wins += info["won"]
    return wins / episodes, env.replay_link()


def main() -> None:
    parser = argparse.ArgumentParser(description="Trains PPO against the beginner.")
    parser.add_argument("--steps", type=int, default=300_000)
    parser.add_argument("--episodes", type=int, default=100, help="to judge it by")
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()

    # The network is so small that more threads only wait for each other.
    torch.set_num_threads(1)
    envs = make_vec_env(lambda: solarium.SolEnv("beginner"), n_envs=4, seed=arguments.seed)
    model = PPO("MlpPolicy", envs, seed=arguments.seed, device="cpu")
    print(f"Untrained, it wins {play(model, arguments.episodes)[0]:.0%}.")
    share, link = play(model.learn(arguments.steps), arguments.episodes)
    print(f"Trained, it wins {share:.0%}. With `solarium` running, watch it at\n{link}")


if __name__ == "__main__":
    main()
