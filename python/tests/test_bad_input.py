"""Bad input raises an error that names the cause."""

import numpy as np
import pytest
from gymnasium.error import ResetNeeded

import solarium
from solarium import Character, Rewards, SolEnv, SolParallelEnv, SolVectorEnv, Weights

STAND = [0, 0, 0, 0]
FILE = Weights.shipped().file
BAD_ACTIONS = [
    ([0, 0, 0], "shape"),
    ([STAND], "shape"),
    (None, "shape"),
    ([0, np.nan, 0, 0], "NaN"),
    ([0, np.inf, 0, 0], "whole numbers"),
    ([0.5, 0, 0, 0], "whole numbers"),
    (["a", "b", "c", "d"], "whole numbers"),
    ([2**70, 0, 0, 0], "whole numbers"),
    ([9, 0, 0, 0], "direction"),
    ([0, -1, 0, 0], "ability"),
    ([0, 0, 3, 0], "lead"),
    ([0, 0, 0, 2**40], "side"),
]


@pytest.mark.parametrize(("action", "cause"), BAD_ACTIONS)
def test_a_bad_action_is_refused_and_changes_nothing(action, cause):
    for make, wrap in [
        (SolEnv, lambda action: action),
        (SolParallelEnv, lambda action: {"player_0": STAND, "player_1": action}),
        (lambda: SolVectorEnv(2), lambda action: [STAND, action]),
    ]:
        refusing, untouched = make(), make()
        refusing.reset(seed=1)
        untouched.reset(seed=1)
        with pytest.raises((ValueError, TypeError), match=cause):
            refusing.step(wrap(action))
        for _ in range(5):
            np.testing.assert_equal(refusing.step(wrap(STAND)), untouched.step(wrap(STAND)))


def test_a_step_needs_an_episode_that_is_under_way():
    both = {"player_0": STAND, "player_1": STAND}
    for env, action in [(SolEnv(max_ticks=1), STAND), (SolParallelEnv(max_ticks=1), both)]:
        with pytest.raises(ResetNeeded):
            env.step(action)
        env.reset()
        for _ in range(3):
            env.step(action)
        with pytest.raises(ValueError, match="has ended"):
            env.step(action)
    with pytest.raises(ResetNeeded):
        SolVectorEnv(1).step([STAND])


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: SolEnv("clasic"), "no computer player is named"),
        (lambda: SolEnv(3), "a computer's name or Weights"),
        (lambda: SolEnv(seat=2), "seat"),
        (lambda: SolEnv(delay=61), "delay"),
        (lambda: SolEnv(delay=1.5), "delay"),
        (lambda: SolEnv(aim_noise=np.nan), "aim_noise"),
        (lambda: SolEnv(max_ticks=0), "max_ticks"),
        (lambda: SolEnv(rewards=Rewards(fall=np.inf)), "rewards.fall"),
        (lambda: SolEnv(render_mode="human"), "render_mode"),
        (lambda: SolEnv(characters="Frank"), "a pair"),
        (lambda: SolEnv(characters=[]), "a pair"),
        (lambda: SolEnv(characters=("Frank", "Nobody")), "Nobody"),
        (lambda: SolVectorEnv(0), "num_envs"),
        (lambda: SolVectorEnv(10**6), "65536"),
        (lambda: SolVectorEnv(3, None), "even"),
        (lambda: SolVectorEnv(2, "strong"), "one match at a time"),
        (lambda: SolVectorEnv(2).reset(seed=-1), "seed"),
        (lambda: Character.from_genes([0.5]), "genes"),
        (lambda: Character.from_genes([np.nan] * len(solarium.GENE_NAMES)), "NaN"),
        (lambda: Character.from_dict({"name": "A"}), "radius"),
        (lambda: solarium.evaluate("Frank"), "a list"),
        (lambda: solarium.evaluate(["Frank"], repeats=0), "repeats"),
        (lambda: solarium.evaluate(["Frank"], player="strong"), "player"),
        (lambda: solarium.evolve("annealing"), "algorithm"),
        (lambda: solarium.evolve(games=5), "games"),
        (lambda: solarium.match("Frank", "Frank", players="learned"), "two"),
        (lambda: solarium.replay_frames(solarium.designed()[0].link()), "replay"),
        (lambda: Weights.shipped().logits(np.zeros((2, 3))), "shape"),
    ],
)
def test_a_bad_argument_is_named(call, cause):
    with pytest.raises((ValueError, TypeError), match=cause):
        call()


@pytest.mark.parametrize(
    ("contents", "cause"),
    [
        (FILE[:-1], "cut short"),
        (FILE * 200, "1 MB"),
        (FILE[:8] + b"\3" + FILE[9:], "version 3"),
        (b"PK\3\4", "not a file of weights"),
    ],
    ids=["short", "large", "newer", "other"],
)
def test_a_bad_file_of_weights_is_refused_by_name(tmp_path, contents, cause):
    (tmp_path / "mine.weights").write_bytes(contents)
    with pytest.raises(ValueError, match=f"mine.weights: .*{cause}"):
        Weights.load(tmp_path / "mine.weights")
