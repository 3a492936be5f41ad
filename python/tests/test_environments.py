"""The three environments, as the libraries that use them expect them to be."""

import multiprocessing
import pickle
import threading
import warnings

import gymnasium
import numpy as np
import pytest
from gymnasium.utils.env_checker import check_env
from pettingzoo.test import parallel_api_test, parallel_seed_test

import solarium
from solarium import Rewards, SolEnv, SolParallelEnv, SolVectorEnv

STAND, TOWARD_FOE, INTO_FIRE = [0, 0, 0, 0], [1, 0, 0, 0], [3, 0, 0, 0]
FEATURE = solarium.FEATURE_NAMES.index


def play(env, action, seed=1):
    """Returns the rewards, and the last step."""
    env.reset(seed=seed)
    steps = [env.step(action)]
    while not (steps[-1][2] or steps[-1][3]):
        steps.append(env.step(action))
    return [step[1] for step in steps], steps[-1]


def random_rewards(seed):
    envs = SolVectorEnv(10, "learned")
    envs.reset(seed=seed)
    envs.action_space.seed(seed)
    rewards = sum(envs.step(envs.action_space.sample())[1] for _ in range(200))
    return rewards.tolist(), solarium.match("Frank", "Brail", repeats=4, seed=seed).ticks


def test_gymnasiums_checker_has_no_complaint():
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        check_env(gymnasium.make("solarium/Sol-v0").unwrapped)


def test_pettingzoos_checkers_have_no_complaint():
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        parallel_api_test(SolParallelEnv(), num_cycles=2000)
        parallel_seed_test(SolParallelEnv)


@pytest.mark.parametrize("opponent", [*solarium.COMPUTERS, solarium.Weights.shipped()], ids=str)
def test_every_computer_is_an_opponent_that_moves(opponent):
    env = SolEnv(opponent, seat=1)
    first, _ = env.reset(seed=1)
    offsets = [env.step(STAND)[0][FEATURE("fight.offset_x")] for _ in range(30)]
    assert min(offsets) < first[FEATURE("fight.offset_x")]


def test_rewards_and_characters_are_the_ones_that_were_set():
    env = SolEnv("idle", characters=("MagneT", "Brail"), rewards=Rewards(win=10, fall=2), seat=1)
    rewards, (_, _, terminated, truncated, info) = play(env, INTO_FIRE)
    assert [reward for reward in rewards if reward] == [-2, -2, -12]
    assert (terminated, truncated, info) == (True, False, {"won": False})
    pace = (solarium.character("MagneT").to_dict()["moveVelocity"] - 500) / 200
    assert env.reset()[0][FEATURE("my_stats_1.owner_pace")] == pytest.approx(pace)


def test_a_longer_delay_puts_off_the_fall_by_as_much():
    def steps_to_fall(delay):
        env = SolEnv("idle", delay=delay)
        env.reset(seed=1)
        for _ in range(10):
            env.step(STAND)
        return next(step for step in range(100) if env.step(INTO_FIRE)[1])

    assert steps_to_fall(36) - steps_to_fall(0) == 6


def test_an_episode_is_truncated_at_its_limit():
    rewards, (_, _, terminated, truncated, _) = play(SolEnv("idle", max_ticks=60), STAND)
    assert (len(rewards), terminated, truncated) == (12, False, True)


def test_two_agents_get_opposite_rewards():
    env = SolParallelEnv()
    env.reset(seed=1)
    totals = np.zeros(2)
    while env.agents:
        _, rewards, _, _, infos = env.step({"player_0": STAND, "player_1": INTO_FIRE})
        totals += list(rewards.values())
    assert totals.tolist() == [3, -3]
    assert infos == {"player_0": {"won": True}, "player_1": {"won": False}}


def test_the_last_picture_is_that_of_the_episodes_replay():
    env = SolEnv("learned", render_mode="rgb_array")
    env.reset(seed=1)
    first = env.render()
    play(env, [1, 2, 0, 0])
    *_, last = solarium.replay_frames(env.replay_link(), 600)
    assert (last.shape, last.dtype) == ((360, 640, 3), np.uint8)
    assert np.array_equal(env.render(), last)
    assert not np.array_equal(first, last)


def test_a_vector_environment_starts_anew_in_the_step_after_an_end():
    envs = gymnasium.make_vec("solarium/Sol-v0", 3, opponent="idle", render_mode="rgb_array")
    assert isinstance(envs, SolVectorEnv)
    opening, _ = envs.reset(seed=1)
    actions = [STAND, INTO_FIRE, TOWARD_FOE]
    while not (step := envs.step(actions))[2].any():
        assert step[0] in envs.observation_space
    assert (step[2].tolist(), step[1][1]) == ([False, True, False], -1)
    *_, last = solarium.replay_frames(envs.replay_link(1), 600)
    assert np.array_equal(envs.render()[1], last)
    observations, rewards, terminated, _, _ = envs.step(actions)
    assert np.array_equal(observations[1], opening[1])
    assert (rewards[1], terminated[1]) == (0, False)


@pytest.mark.parametrize("copy", [True, False])
def test_arrays_are_reused_only_if_asked(copy):
    envs = SolVectorEnv(2, copy=copy)
    before, _ = envs.reset(seed=1)
    assert (envs.step([STAND] * 2)[0] is before) != copy


def test_another_thread_runs_during_a_step():
    envs, stepping = SolVectorEnv(4096, "learned", copy=False), True
    envs.reset(seed=1)
    actions = np.zeros((4096, 4), np.int64)

    def step():
        while stepping:
            try:
                envs.step(actions)
            except RuntimeError:
                continue

    thread = threading.Thread(target=step)
    thread.start()
    try:
        # Only a step that has let go of Python's lock can be found in the act.
        with pytest.raises(RuntimeError, match="borrowed"):
            any(envs.reset() is None for _ in range(500))
    finally:
        stepping = False
        thread.join()


@pytest.mark.parametrize("method", multiprocessing.get_all_start_methods())
def test_worker_processes_get_the_same_results(method):
    expected = [random_rewards(seed) for seed in (1, 2)]
    with multiprocessing.get_context(method).Pool(2) as pool:
        assert pool.map_async(random_rewards, (1, 2)).get(120) == expected
    assert expected[0] != expected[1]


def test_a_pickled_environment_keeps_its_options():
    env = SolEnv(solarium.Weights.shipped(), characters=solarium.gallery()[:2], delay=3)
    assert play(pickle.loads(pickle.dumps(env)), STAND)[0] == play(env, STAND)[0]
