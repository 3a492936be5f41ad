"""Draws the characters and the stages that a player is trained on."""

from __future__ import annotations

import numpy as np

from .characters import ALL_GENE_NAMES, GENE_NAMES, Character, designed
from .players import Moves
from .stages import Stage, stages


class TrainingSet:
    """Draws designed, evolved, recombined and random characters. It never sees the gallery."""

    def __init__(self, evolved: list[Character], moves: Moves, random: np.random.Generator) -> None:
        self.evolved, self.moves, self.random = evolved, moves, random

    def stage(self) -> Stage:
        kind = self.random.random() if self.moves == "all" else 0
        if kind < 0.5:
            return stages()[0]
        if kind < 0.8:
            return stages()[self.random.integers(1, len(stages()))]
        return Stage.random(int(self.random.integers(2**63)))

    def pair(self) -> tuple[Character, Character]:
        one = self.any()
        pair = [one, self.pick([one, self.pick(designed()), self.any(), self.any()])]
        self.random.shuffle(pair)
        return self.restricted(pair[0], 0.25), self.restricted(pair[1], 0.15)

    def any(self) -> Character:
        kind = self.random.random()
        if kind < 0.3:
            return self.known()
        if kind < 0.8:
            mixed = self.known().to_dict()
            mixed["abilities"] = [
                self.donor().to_dict()["abilities"][self.random.integers(3)] for _ in range(3)
            ]
            character = Character.from_dict(mixed)
            return character if kind < 0.5 else self.mutated(character)
        return self.new()

    def donor(self) -> Character:
        """With all moves, random ones give abilities too, since a search may miss a kind."""
        return self.new() if self.moves == "all" and self.random.random() < 0.4 else self.known()

    def new(self) -> Character:
        if self.moves == "all":
            return Character.from_genes(self.random.random(len(ALL_GENE_NAMES)), "all")
        return Character.from_genes(self.random.random(len(GENE_NAMES)))

    def mutated(self, character: Character) -> Character:
        genes = character.all_genes if self.moves == "all" else character.genes
        genes = (genes + self.random.normal(0, 0.1, len(genes))).clip(0, 1)
        return Character.from_genes(genes, "all" if self.moves == "all" else "atlas")

    def known(self) -> Character:
        is_evolved = self.evolved and self.random.random() < (0.9 if self.moves == "all" else 0.7)
        return self.pick(self.evolved if is_evolved else designed())

    def restricted(self, character: Character, chance: float) -> Character:
        if self.random.random() >= chance:
            return character
        return character.without(*self.random.permutation(3)[: self.random.integers(1, 3)])

    def pick(self, characters: list[Character]) -> Character:
        return characters[self.random.integers(len(characters))]
