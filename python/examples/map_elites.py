"""Lets pyribs's MAP-Elites search for characters, and checks its claims on fresh matches.

pip install ./python ribs
python python/examples/map_elites.py
"""

from ribs.archives import GridArchive
from ribs.emitters import GaussianEmitter
from ribs.schedulers import Scheduler

import solarium
from solarium import Character

GENES = len(solarium.GENE_NAMES)


def main() -> None:
    archive = GridArchive(solution_dim=GENES, dims=[8, 8], ranges=[(100, 600), (0, 60)], seed=1)
    emitter = GaussianEmitter(
        archive,
        sigma=0.08,
        initial_solutions=[each.genes for each in solarium.designed()],
        bounds=[(0, 1)] * GENES,
        batch_size=32,
        seed=1,
    )
    scheduler = Scheduler(archive, [emitter])
    for generation in range(60):
        characters = [Character.from_genes(genes) for genes in scheduler.ask()]
        measured = solarium.evaluate(characters, repeats=5, seed=generation)
        styles = [(each.style["range"], each.style["tempo"]) for each in measured]
        scheduler.tell([each.feasibility for each in measured], styles)

    # An elite was chosen for its luck as well, so only fresh matches can say if it is feasible.
    claimed = [Character.from_genes(each["solution"]) for each in archive if each["objective"] == 1]
    checks = solarium.evaluate(claimed, repeats=250, seed=1000)
    confirmed = [each for each, check in zip(claimed, checks, strict=True) if check.feasible]
    print(f"{len(confirmed)} of {len(claimed)} feasible elites stay feasible on fresh matches.")
    for each in confirmed[:3]:
        print(each.name, each.link())


if __name__ == "__main__":
    main()
