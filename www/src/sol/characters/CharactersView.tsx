import type { JSX } from "preact";
import { FileButton } from "../../shell/files";
import { CharacterCard } from "./CharacterCard";
import { loadFiles } from "./loading";
import { shelves } from "./shelves";

export function CharactersView(): JSX.Element {
  return (
    <div class="page">
      <header class="page-head">
        <h1>Characters</h1>
        <FileButton onFiles={loadFiles}>Load files</FileButton>
      </header>
      {shelves().map(({ title, cards }) => (
        <section key={title} aria-label={title}>
          <h2>{title}</h2>
          <div class="cards">
            {cards.map((card) => (
              <CharacterCard key={card.code} card={card} />
            ))}
          </div>
        </section>
      ))}
    </div>
  );
}
