import type { JSX } from "preact";
import { FileButton } from "../../shell/files";
import { Icon } from "../../shell/Icon";
import { href } from "../../shell/router";
import { breedFrom } from "../evolve/draft";
import { Cards } from "./Cards";
import { collection, exportCollection, trouble } from "./collection";
import { loadFiles } from "./loading";
import { shelves } from "./shelves";

export function CharactersView(): JSX.Element {
  const empty = collection.value.length === 0;
  return (
    <div class="page">
      <header class="page-head">
        <div>
          <h1>Characters</h1>
          {empty && <p>Star a character to keep it in your collection, in this browser.</p>}
        </div>
        <div class="row">
          <a class="button primary" href={href("edit")}>
            <Icon name="edit" /> Make one
          </a>
          <button type="button" disabled={empty} onClick={() => breedFrom(collection.value)}>
            <Icon name="evolve" /> More like mine
          </button>
          <FileButton onFiles={loadFiles}>Load files</FileButton>
          <button type="button" disabled={empty} onClick={exportCollection}>
            <Icon name="download" /> Export all
          </button>
        </div>
      </header>
      {trouble.value && (
        <p class="callout">
          <Icon name="warning" /> {trouble.value}
        </p>
      )}
      {shelves().map(({ title, cards }) => (
        <section key={title} aria-label={title}>
          <h2>{title}</h2>
          <Cards cards={cards} />
        </section>
      ))}
    </div>
  );
}
