"""Characters, measurements and searches, held against the command line."""

import json
import os
import subprocess

import numpy as np
import pytest

import solarium
from solarium import Character

needs_command = pytest.mark.skipif(
    "SOLARIUM_BINARY" not in os.environ, reason="SOLARIUM_BINARY is not set"
)


def command(line, *more):
    arguments = [os.environ["SOLARIUM_BINARY"], *line.split(), *more, "--json"]
    return json.loads(subprocess.run(arguments, check=True, capture_output=True).stdout)


@needs_command
@pytest.mark.parametrize("player", ["classic", "learned"])
def test_a_measurement_is_the_command_lines(player):
    [ours] = solarium.evaluate(["brail"], player=player, repeats=3, seed=7)
    theirs = command(f"evaluate brail --player {player} --repeats 3 --seed 7")
    assert (ours.ticks, ours.metrics) == (theirs["ticks"], theirs["metrics"])


@needs_command
def test_a_series_is_the_command_lines():
    ours = solarium.match("Frank", "MagneT", players=("expert", "sharp"), repeats=7, seed=7)
    theirs = command("match frank magnet --players expert,sharp --repeats 7 --seed 7")
    assert vars(ours).items() <= theirs.items()


@needs_command
def test_an_atlas_is_the_command_lines(tmp_path):
    run = solarium.evolve(games=6000, seed=1)
    theirs = command("evolve --algorithm atlas --games 6000 --seed 1 --out", str(tmp_path / "run"))
    assert len(run.found) > 0
    files = {solarium.character(path) for path in theirs["characters"]}
    assert {each.character for each in run.found} == files


@needs_command
def test_balance_and_its_search_are_the_command_lines(tmp_path):
    [ours] = solarium.balance(["frank"], matches=32, seed=7)
    assert vars(ours).items() <= command("balance frank --matches 32 --seed 7").items()
    run = solarium.evolve("balanced", games=8000, seed=1)
    theirs = command("evolve --algorithm balanced --games 8000 --seed 1 --out", str(tmp_path / "a"))
    assert len(run.found) > 0
    files = {solarium.character(path) for path in theirs["characters"]}
    assert {each.character for each in run.found} == files


@needs_command
def test_an_episodes_link_opens_as_a_replay_that_names_the_weights():
    env = solarium.SolEnv("learned-2")
    info = env.reset(seed=1)[1]
    while "won" not in info:
        info = env.step([3, 0, 0, 0])[-1]
    replay = command("replay", env.replay_link())
    assert (replay["winner"], replay["players"]) == (1, [None, "learned-2"])


def test_the_published_search_keeps_the_characters_that_it_finds_feasible():
    run = solarium.evolve("fins", games=3200, like=solarium.designed(), seed=1)
    assert run.games == 3200
    assert run.found
    assert all(each.measurement.feasible for each in run.found)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_character_survives_its_link_and_its_file(tmp_path, encoding):
    original = solarium.gallery()[0]
    path = tmp_path / "mine.json"
    path.write_text(original.text, encoding=encoding, newline="\r\n")
    assert solarium.character(path) == solarium.character(original.link()) == original


def test_any_genes_give_a_character_that_has_them():
    random = np.random.default_rng(1)
    for genes in random.uniform(-0.2, 1.2, (100, len(solarium.GENE_NAMES))):
        character = Character.from_genes(genes)
        again = Character.from_genes(character.genes)
        assert again.genes == pytest.approx(character.genes, abs=1e-4)
        assert character.genes[:2] == pytest.approx(genes[:2].clip(0, 1), abs=1e-3)


def test_an_ability_that_is_taken_away_never_hits():
    [harmless] = solarium.evaluate([solarium.character("Frank").without(0, 1, 2)], seed=1)
    assert harmless.metrics["hitInteractions"] == 0
