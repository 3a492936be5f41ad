/** The view that lists every character, with the visitor's collection first. */

import type { JSX } from "preact";
import { collectionFile } from "../../../core";
import { Button, LinkButton } from "../../../shell/buttons";
import { DownloadButton, FileButton } from "../../../shell/files";
import { Header } from "../../../shell/layout";
import { Callout } from "../../../shell/loading";
import { attempt } from "../../../shell/notices";
import { href } from "../../../shell/router";
import { breedFrom } from "../balanced/run";
import { Cards } from "./CharacterCard";
import { collection, loadFiles, storageProblem } from "./collection";
import { sources } from "./sources";

export function CharactersView(): JSX.Element {
  const [mine, problem] = [collection.cards.value, storageProblem()];
  const empty = mine.length === 0;
  return (
    <div class="page">
      <Header
        title="Characters"
        about={empty && "Star a character to keep it in your collection, in this browser."}
      >
        <LinkButton class="primary" icon="edit" label="Make one" href={href("edit")} />
        <Button
          icon="evolve"
          label="More like mine"
          disabled={empty}
          onClick={() => attempt(() => breedFrom(mine))}
        />
        <FileButton onFiles={loadFiles}>Load files</FileButton>
        <DownloadButton
          label="Export all"
          disabled={empty}
          file={() => collectionFile(mine.map(({ code }) => code))}
        />
        <LinkButton label="See the stages" href={href("stages")} />
      </Header>
      {problem && <Callout kind="note">{problem}</Callout>}
      {sources().map(({ title, cards }) => (
        <section key={title} aria-label={title}>
          <h2>{title}</h2>
          <Cards cards={cards} />
        </section>
      ))}
    </div>
  );
}
