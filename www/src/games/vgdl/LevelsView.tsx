/** The view that lists the visitor's levels, and the games that come with Solarium. */

import type { JSX } from "preact";
import type { LevelCard } from "../../arcade/core";
import { Gallery } from "../../game/Gallery";
import { href } from "../../shell/router";
import { LevelTile } from "./Cards";
import { collection, facts } from "./collection";
import { openFiles } from "./files";

function DescribedCard({ card }: { card: LevelCard }): JSX.Element {
  const comment = /^#\s*(.{1,200})/.exec(card.level.description)?.[1];
  return (
    <LevelTile card={card}>
      <p class="aside">{comment ?? card.legend.goals.join(" ")}</p>
    </LevelTile>
  );
}

export function LevelsView(): JSX.Element {
  return (
    <Gallery
      sections={{ Mine: collection.cards.value, "Six games to start from": facts().presets }}
      Card={DescribedCard}
      grid="game-cards level-cards"
      create={["Evolve new ones", href("vgdl")]}
      onFiles={openFiles}
    />
  );
}
