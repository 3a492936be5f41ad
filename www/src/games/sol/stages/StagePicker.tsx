/** The dialog in which the visitor picks a stage. */

import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { catalogue, type StageCard } from "../../../core";
import { Dialog } from "../../../shell/Dialog";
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
    </Dialog>
  );
  return [() => setOpen(true), picker];
}
