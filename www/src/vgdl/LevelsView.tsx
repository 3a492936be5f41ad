import type { JSX } from "preact";
import type { CourseCard } from "../arcade/core";
import { Gallery } from "../arcade/Gallery";
import { LevelCard } from "./Cards";
import { openFiles } from "./files";
import { facts, shelf } from "./shelves";

function cardsOf(cards: CourseCard[]): JSX.Element[] {
  return cards.map((card) => (
    <LevelCard key={card.code} card={card}>
      <p class="aside">
        {/^#\s*(.{1,200})/.exec(card.course.description)?.[1] ?? card.legend.aims.join(" ")}
      </p>
    </LevelCard>
  ));
}

export function LevelsView(): JSX.Element {
  const shelves = {
    Mine: cardsOf(shelf.kept.value),
    "Six games to start from": cardsOf(facts().presets),
  };
  return <Gallery shelves={shelves} onFiles={openFiles} grid="game-cards level-cards" />;
}
