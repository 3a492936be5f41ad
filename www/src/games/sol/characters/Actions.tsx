/** The buttons that keep, share and save a character, wherever it is shown. */

import type { JSX } from "preact";
import { type Card, characterFile } from "../../../core";
import { share } from "../../../share/sharing";
import { IconButton } from "../../../shell/buttons";
import { download } from "../../../shell/files";
import { collection } from "./collection";

export function StarButton({ card: { code } }: { card: Card }): JSX.Element {
  const label = "Keep in my collection";
  return (
    <IconButton
      icon="star"
      label={label}
      title={label}
      class="keep quiet"
      aria-pressed={collection.has(code)}
      onClick={() => collection.toggle(code)}
    />
  );
}

export function shareCharacter({ character, code }: Card): void {
  share({ title: `Share ${character.name}`, about: "The link holds the whole character.", code });
}

export function saveCharacter({ code }: Card): void {
  download(characterFile(code));
}

export function ExportButtons({ card }: { card: Card }): JSX.Element {
  const save = (): void => saveCharacter(card);
  return (
    <>
      <IconButton icon="share" label="Share" title="Share" onClick={() => shareCharacter(card)} />
      <IconButton icon="download" label="Save file" title="Save file" onClick={save} />
    </>
  );
}
