/** What can be done with a character, wherever it is shown. */

import type { JSX } from "preact";
import { type Card, characterFile } from "../../core";
import { share } from "../../share/sharing";
import { download } from "../../shell/files";
import { Icon } from "../../shell/Icon";
import { discard, isKept, keep } from "./collection";

export function KeepButton({ card }: { card: Card }): JSX.Element {
  const kept = isKept(card);
  return (
    <button
      type="button"
      class="keep quiet"
      aria-label="Keep in my collection"
      title="Keep in my collection"
      aria-pressed={kept}
      onClick={() => (kept ? discard(card) : keep([card]))}
    >
      <Icon name="star" />
    </button>
  );
}

export function shareCharacter({ character, code }: Card): void {
  share({ title: `Share ${character.name}`, about: "The link holds the whole character.", code });
}

export function saveCharacter({ code }: Card): void {
  download(characterFile(code));
}

export function ExportButtons({ card }: { card: Card }): JSX.Element {
  return (
    <>
      <button type="button" aria-label="Share" title="Share" onClick={() => shareCharacter(card)}>
        <Icon name="share" />
      </button>
      <button
        type="button"
        aria-label="Save file"
        title="Save file"
        onClick={() => saveCharacter(card)}
      >
        <Icon name="download" />
      </button>
    </>
  );
}
