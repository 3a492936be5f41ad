"""Compares the balanced search with pyribs's MAP-Elites and CMA-MAE, at equal matches.

pip install ./python ribs
python python/examples/against_pyribs.py [SEEDS]

All start from random characters, within the same bounds and on the same map. The baselines assess
each candidate on few matches, so they keep a part of their budget to check their best again. What
each method then claims is assessed on fresh matches, and the cells of those that hold are counted.
"""

import sys
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from ribs.archives import GridArchive
from ribs.emitters import EvolutionStrategyEmitter, GaussianEmitter
from ribs.schedulers import Scheduler

import solarium
from solarium import Balance, Character

BUDGET = 80_000
CHECKING_SHARE = 0.3
CHECKING_MATCHES = 192
SETTINGS = {"moves": "all"}
GENES = len(solarium.ALL_GENE_NAMES)
BINS = [4, 4, 3, 3]
"""The default map. The baselines get a character's bins as its measures."""

Method = Callable[[int], list[Character]]
"""Takes a seed, and returns the characters that it claims to be balanced."""


def grid(seed: int, learning_rate: float | None = None) -> GridArchive:
    return GridArchive(
        solution_dim=GENES,
        dims=BINS,
        ranges=[(-0.5, bins - 0.5) for bins in BINS],
        learning_rate=learning_rate,
        threshold_min=-np.inf if learning_rate is None else -2,
        seed=seed,
    )


def map_elites(seed: int) -> Scheduler:
    archive = grid(seed)
    first = np.random.default_rng(seed).random((64, GENES))
    emitter = GaussianEmitter(archive, sigma=0.1, initial_solutions=first, batch_size=16, seed=seed)
    return Scheduler(archive, [emitter])


def cma_mae(seed: int) -> Scheduler:
    archive = grid(seed, learning_rate=0.3)
    emitter = EvolutionStrategyEmitter(
        archive,
        x0=np.full(GENES, 0.5),
        sigma0=0.25,
        ranker="imp",
        selection_rule="mu",
        restart_rule="basic",
        batch_size=16,
        seed=seed,
    )
    return Scheduler(archive, [emitter], result_archive=grid(seed))


@dataclass(frozen=True)
class Baseline:
    """One of pyribs's searches, as a `Method`."""

    scheduler: Callable[[int], Scheduler]
    matches: int = 16
    """What a candidate plays whole. With its smaller sets of abilities it is four times as many."""
    exponent: int = 1
    """With 2 it searches the genes' square roots, which makes small values likelier."""

    def character(self, genes: np.typing.ArrayLike) -> Character:
        return Character.from_genes(np.clip(genes, 0, 1) ** self.exponent, bounds="all")

    def __call__(self, seed: int) -> list[Character]:
        scheduler, random, left = self.scheduler(seed), np.random.default_rng(seed), BUDGET

        def assess(characters: list[Character], matches: int) -> list[Balance]:
            nonlocal left
            fresh_seed = int(random.integers(2**32))
            results = solarium.balance(
                characters, settings=SETTINGS, matches=matches, seed=fresh_seed
            )
            left -= sum(each.games for each in results)
            return results

        while left > CHECKING_SHARE * BUDGET:
            results = assess([self.character(genes) for genes in scheduler.ask()], self.matches)
            scheduler.tell([-each.shortfall for each in results], [each.bins for each in results])
        elites = sorted(scheduler.result_archive, key=lambda each: -float(each["objective"]))
        candidates = [self.character(each["solution"]) for each in elites]
        return [
            each for each in candidates if left > 0 and assess([each], CHECKING_MATCHES)[0].balanced
        ]


def balanced(seed: int) -> list[Character]:
    run = solarium.evolve("balanced", games=BUDGET, from_random=True, seed=seed)
    return [each.character for each in run.found]


def main() -> None:
    seeds = range(1, 1 + int(sys.argv[1] if sys.argv[1:] else 5))
    methods: dict[str, Method] = {
        "MAP-Elites": Baseline(map_elites),
        "CMA-MAE": Baseline(cma_mae),
        "balanced": balanced,
    }
    for name, method in methods.items():
        claims, held, cells = 0, 0, []
        for seed in seeds:
            claimed = method(seed)
            fresh = solarium.balance(claimed, settings=SETTINGS, matches=256, seed=2**40 + seed)
            kept = [tuple(each.bins) for each in fresh if each.balanced]
            claims, held = claims + len(claimed), held + len(kept)
            cells.append(len(set(kept)))
        print(f"{name:12}{np.mean(cells):5.1f} cells {cells}; {held} of {claims} claims hold")


if __name__ == "__main__":
    main()
