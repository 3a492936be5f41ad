"""Stages and the newer kinds of ability, from Python."""

import json
import pickle
from pathlib import Path

import numpy as np
import pytest
from gymnasium.utils.env_checker import check_env

import solarium

SAMPLES = Path(__file__).parents[2] / "tests" / "samples"
PAIR = (SAMPLES / "character-v2.json", "Brail")


def test_a_stage_comes_back_from_its_file_its_link_and_its_fields(tmp_path):
    stage = solarium.stage(SAMPLES / "stage-v1.json")
    stage.save(tmp_path / "copy.json")
    assert solarium.stage(tmp_path / "copy.json") == solarium.stage(stage.link()) == stage
    assert stage.to_dict() == json.loads((SAMPLES / "stage-v1.json").read_text())
    assert solarium.stage("classic") == solarium.stages()[0]


def test_a_stage_that_cannot_be_played_is_refused_with_the_cause():
    fields = solarium.stage("Crater").to_dict()
    fields["spawns"][0] = {"x": 800, "y": 450}
    with pytest.raises(ValueError, match="first spawn point is in a pit"):
        solarium.Stage.from_dict(fields)
    with pytest.raises(ValueError, match="Island"):
        solarium.SolEnv(stage="Atlantis")


def test_an_environment_with_all_moves_keeps_gymnasiums_rules_and_its_options():
    env = solarium.SolEnv("learned", characters=PAIR, stage="Crater", moves="all")
    check_env(env, skip_render_check=True)
    observation, _ = env.reset(seed=1)
    assert len(observation) == len(solarium.ALL_FEATURE_NAMES) > len(solarium.FEATURE_NAMES)
    np.testing.assert_array_equal(pickle.loads(pickle.dumps(env)).reset(seed=1)[0], observation)
    elsewhere = solarium.SolEnv("learned", characters=PAIR, stage="Island", moves="all")
    assert not np.array_equal(elsewhere.reset(seed=1)[0], observation)


def test_the_vector_of_all_genes_reaches_every_kind():
    genes = np.random.default_rng(1).random((40, len(solarium.ALL_GENE_NAMES)))
    characters = [solarium.Character.from_genes(row, "all") for row in genes]
    kinds = {ability["type"] for each in characters for ability in each.to_dict()["abilities"]}
    assert kinds == {"MELEE", "PROJECTILE", "DASH", "GUARD", "TRAP"}


@pytest.mark.parametrize("stage", solarium.stages(), ids=lambda stage: stage.name)
def test_the_learned_player_beats_the_classic_one_on_every_stage(stage):
    players = ("learned", "classic")
    results = [
        solarium.match(each, each, players=players, stage=stage, repeats=8, seed=1)
        for each in solarium.gallery()
    ]
    assert np.mean([each.points for each in results]) > 0.85
