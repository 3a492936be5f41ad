import type { JSX } from "preact";
import { currentGame } from "../games";
import { FileButton, useDroppedFiles } from "../shell/files";
import { Icon } from "../shell/Icon";
import { href } from "../shell/router";
import { GameCard } from "./Cards";
import { currentGenre } from "./genre";
import { keptOf, shelf, stockOf } from "./shelves";

export function GalleryView(): JSX.Element {
  const genre = currentGenre();
  const { gallery, printed } = stockOf(genre);
  useDroppedFiles(shelf.load);
  const shelves = {
    Mine: keptOf(genre),
    "Evolved here": gallery,
    "As Halim and Baig printed them": printed,
  };
  return (
    <div class="page">
      <header class="page-head">
        <div>
          <h1>{currentGame.value.name}</h1>
          <p>{currentGame.value.about}</p>
        </div>
        <div class="row">
          <a class="button primary" href={href(genre)}>
            <Icon name="evolve" /> Evolve new ones
          </a>
          <FileButton onFiles={shelf.load}>Load files</FileButton>
        </div>
      </header>
      {Object.entries(shelves)
        .filter(([, cards]) => cards.length > 0)
        .map(([title, cards]) => (
          <section key={title} aria-label={title}>
            <h2>{title}</h2>
            <div class="game-cards">
              {cards.map((card) => (
                <GameCard key={card.code} card={card} />
              ))}
            </div>
          </section>
        ))}
    </div>
  );
}
