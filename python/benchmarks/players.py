"""Measures how well learned players fight, on characters that training never saw.

python python/benchmarks/players.py [PLAYER...]

A PLAYER is a computer's name or a file of weights. The default is both shipped networks, and then
the ladder.
"""

import itertools
import sys

import numpy as np

import solarium
from solarium import Character, Player, Weights

SEED = 2026
TAKEN_AWAY = [(), (0,), (1,), (2,), (0, 1), (0, 2), (1, 2)]
LADDER = ["novice", "amateur", "skilled", "expert", "learned"]


def unseen() -> dict[str, list[Character]]:
    random = np.random.default_rng(SEED)
    classic = random.random((24, len(solarium.GENE_NAMES)))
    extended = random.random((24, len(solarium.ALL_GENE_NAMES)))
    return {
        "gallery": solarium.gallery(),
        "random": [Character.from_genes(row, "all") for row in extended],
        "random classic": [Character.from_genes(row) for row in classic],
    }


def mirror(characters: list[Character], players: tuple[Player, Player], repeats: int) -> str:
    """The first player's mean share of the points, and its share with its worst character."""
    shares = [
        solarium.match(each, each, players=players, repeats=repeats, seed=SEED).points
        for each in characters
    ]
    return f"{np.mean(shares):6.1%} (worst character {min(shares):.0%})"


def gain_from_fewer_abilities(character: Character, player: Player) -> float:
    """What the best smaller set of abilities gains over all three, against the designed four."""
    whole, *smaller = (
        np.mean(
            [
                solarium.match(
                    character.without(*slots), foe, players=(player, player), repeats=128, seed=SEED
                ).points
                for foe in solarium.designed()
            ]
        )
        for slots in TAKEN_AWAY
    )
    return float(max(smaller) - whole)


def report(player: Player) -> None:
    for name, characters in unseen().items():
        print(f"{player} on {len(characters)} {name} characters")
        print(f"  against classic {mirror(characters, (player, 'classic'), 200)}")
        print(f"  against strong  {mirror(characters, (player, 'strong'), 20)}")
        gains = np.array([gain_from_fewer_abilities(each, player) for each in characters])
        print(f"  fewer abilities gain over 10 points: {sum(gains > 0.1)}; most {max(gains):.0%}")


def report_ladder() -> None:
    characters = solarium.gallery() + solarium.designed()
    pairs = [(better, worse) for worse, better in itertools.pairwise(LADDER)]
    pairs += [(rung, foe) for foe in ("beginner", "classic") for rung in LADDER[:-1]]
    for players in [*pairs, ("learned", "learned-2")]:
        print(f"{' against '.join(players):28}{mirror(characters, players, 100)}")


def main() -> None:
    for name in sys.argv[1:] or ["learned", "learned-2"]:
        report(name if name in solarium.COMPUTERS else Weights.load(name))
    if not sys.argv[1:]:
        report_ladder()


if __name__ == "__main__":
    main()
