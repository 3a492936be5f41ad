import type { JSX } from "preact";
import { currentGame } from "../games";
import { FileButton, useDroppedFiles } from "../shell/files";
import { Icon } from "../shell/Icon";
import { href } from "../shell/router";
import { LevelCard } from "./Cards";
import { openFiles } from "./files";
import { facts, shelf } from "./shelves";

export function LevelsView(): JSX.Element {
  useDroppedFiles(openFiles);
  const shelves = { Mine: shelf.kept.value, "Six games to start from": facts().presets };
  return (
    <div class="page">
      <header class="page-head">
        <div>
          <h1>{currentGame.value.name}</h1>
          <p>{currentGame.value.about}</p>
        </div>
        <div class="row">
          <a class="button primary" href={href("vgdl")}>
            <Icon name="evolve" /> Evolve new ones
          </a>
          <FileButton onFiles={openFiles}>Load files</FileButton>
        </div>
      </header>
      {Object.entries(shelves)
        .filter(([, cards]) => cards.length > 0)
        .map(([title, cards]) => (
          <section key={title} aria-label={title}>
            <h2>{title}</h2>
            <div class="game-cards level-cards">
              {cards.map((card) => (
                <LevelCard key={card.code} card={card}>
                  <p class="aside">
                    {/^#\s*(.{1,200})/.exec(card.course.description)?.[1] ??
                      card.legend.aims.join(" ")}
                  </p>
                </LevelCard>
              ))}
            </div>
          </section>
        ))}
    </div>
  );
}
