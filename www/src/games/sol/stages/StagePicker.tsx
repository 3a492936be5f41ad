/** The dialog in which the visitor picks a stage. */

import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { catalogue, type StageCard } from "../../../core";
import { LinkButton } from "../../../shell/buttons";
import { Dialog } from "../../../shell/Dialog";
import { href } from "../../../shell/router";
import { cardOfDraft, drafts } from "./drafts";
import { StagePicture } from "./StagePicture";

/** Returns a function that opens the picker, and the picker while it is open. */
export function useStagePicker(onPick: (card: StageCard) => void): [() => void, ComponentChildren] {
  const [isOpen, setOpen] = useState(false);
  const pick = (card: StageCard): void => {
    setOpen(false);
    onPick(card);
  };
  const own = isOpen ? [...drafts.value.values()].flatMap((it) => cardOfDraft(it) ?? []) : [];
  const picker = isOpen && (
    <Dialog title="Choose a stage" onClose={() => setOpen(false)} wide>
      <div class="picks stage-picks">
        {[...catalogue.stages, ...own].map((card, index) => (
          <button key={index} type="button" onClick={() => pick(card)}>
            <StagePicture stage={card.stage} />
            <span>{card.stage.name}</span>
          </button>
        ))}
      </div>
      <LinkButton icon="edit" label="Make or evolve a stage" href={href("stages")} />
    </Dialog>
  );
  return [() => setOpen(true), picker];
}
