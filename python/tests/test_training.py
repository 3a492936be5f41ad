"""The training script, and the example that trains with Stable-Baselines3."""

import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

import solarium

torch = pytest.importorskip("torch")

from solarium import train  # noqa: E402

SMALL = "--groups 2 --group-size 16 --horizon 8 --minibatches 2 --searches 0"


def run(*arguments):
    return subprocess.run([sys.executable, *map(str, arguments)], capture_output=True, text=True)


def train_for(folder, decisions, *flags):
    return run("-m", "solarium.train", folder, "--decisions", decisions, *SMALL.split(), *flags)


def test_the_saved_network_scores_as_the_trained_one():
    torch.manual_seed(1)
    policy = train.Policy(solarium.Widths())
    for parameter in policy.parameters():
        torch.nn.init.normal_(parameter, std=0.15)
    pairs = list(zip(solarium.gallery(), reversed(solarium.gallery()), strict=True))
    envs = solarium.SolVectorEnv(64, characters=pairs)
    envs.reset(seed=1)
    envs.action_space.seed(1)
    for _ in range(40):
        observations = envs.step(envs.action_space.sample())[0]
    state, stats = torch.from_numpy(observations).tensor_split([policy.layout.stats_start], 1)
    with torch.no_grad():
        directions, casts = policy(state[None], policy.offsets(stats))
    expected = torch.cat([directions[:, 0], casts[:, :, 0].transpose(0, 1).flatten(0, 1)]).T
    assert expected.std() > 0.5
    # Each layer drops what lies below 1/256.
    np.testing.assert_allclose(policy.weights().logits(observations)[:, 1:], expected, atol=0.05)


def test_a_little_training_teaches_it_to_beat_the_beginner():
    torch.set_num_threads(1)
    trainer = train.Trainer(train.Config(decisions=600_000, groups=8, group_size=32, minibatches=4))
    trainer.start_matches()

    def points():
        players = (trainer.policy.weights(0.5), "beginner")
        return solarium.match("Frank", "Frank", players=players, seed=1).points

    before = points()
    while trainer.decisions < trainer.config.decisions:
        trainer.update()
    assert before < 0.2 < 0.5 < points()


def test_training_goes_on_from_its_checkpoint(tmp_path):
    assert train_for(tmp_path, 512).returncode == 0
    first = solarium.Weights.load(tmp_path / "player.weights")
    assert "Going on from 512 decisions" in train_for(tmp_path, 1024).stdout
    assert solarium.Weights.load(tmp_path / "player.weights") != first


def test_a_checkpoint_that_does_not_fit_is_refused_and_kept(tmp_path):
    trainer, path = train.Trainer(train.Config(seed=5)), tmp_path / "checkpoint.pt"
    trainer.save(tmp_path)
    with pytest.raises(SystemExit, match="--seed 5"):
        train.Trainer(train.Config()).load(path)
    path.write_bytes(path.read_bytes()[:1000])
    with pytest.raises(SystemExit, match="not a whole checkpoint"):
        trainer.load(path)


def test_a_checkpoint_of_version_1_goes_on():
    flags = {"groups": 2, "group_size": 16, "horizon": 8, "first": 16, "second": 16}
    trainer = train.Trainer(train.Config(**flags))
    trainer.load(Path(__file__).parents[2] / "tests/samples/training-v1.pt")
    trainer.start_matches()
    trainer.update()
    assert trainer.decisions == 768


def test_the_example_with_stable_baselines_runs():
    pytest.importorskip("stable_baselines3")
    result = run(Path(__file__).parents[1] / "examples/ppo.py", "--steps", 1, "--episodes", 1)
    assert "Trained, it wins" in result.stdout, result.stderr
