import type { JSX } from "preact";
import { currentGame } from "../games";
import { FileButton, useDroppedFiles } from "../shell/files";
import { Icon } from "../shell/Icon";
import { href } from "../shell/router";

interface Props {
  /** Cards, by their shelf's title. An empty shelf is not shown. */
  shelves: Record<string, JSX.Element[]>;
  onFiles: (files: File[]) => void;
  /** The class of each shelf's grid. */
  grid: string;
}

/** The front page of the current game. */
export function Gallery({ shelves, onFiles, grid }: Props): JSX.Element {
  const { id, name, about } = currentGame.value;
  useDroppedFiles(onFiles);
  return (
    <div class="page">
      <header class="page-head">
        <div>
          <h1>{name}</h1>
          <p>{about}</p>
        </div>
        <div class="row">
          <a class="button primary" href={href(id)}>
            <Icon name="evolve" /> Evolve new ones
          </a>
          <FileButton onFiles={onFiles}>Load files</FileButton>
        </div>
      </header>
      {Object.entries(shelves)
        .filter(([, cards]) => cards.length > 0)
        .map(([title, cards]) => (
          <section key={title} aria-label={title}>
            <h2>{title}</h2>
            <div class={grid}>{cards}</div>
          </section>
        ))}
    </div>
  );
}
