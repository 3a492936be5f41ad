import type { JSX } from "preact";
import type { RulesetCard } from "../arcade/core";
import { Gallery } from "../arcade/Gallery";
import { GameCard } from "./Cards";
import { currentGenre } from "./genre";
import { keptOf, shelf, stockOf } from "./shelves";

function cardsOf(cards: RulesetCard[]): JSX.Element[] {
  return cards.map((card) => <GameCard key={card.code} card={card} />);
}

export function GalleryView(): JSX.Element {
  const genre = currentGenre();
  const { gallery, printed } = stockOf(genre);
  const shelves = {
    Mine: cardsOf(keptOf(genre)),
    "Evolved here": cardsOf(gallery),
    "As Halim and Baig printed them": cardsOf(printed),
  };
  return <Gallery shelves={shelves} onFiles={shelf.load} grid="game-cards" />;
}
