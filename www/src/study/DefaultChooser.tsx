/** The dialog in which a researcher chooses playables by their names and portraits. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../shell/buttons";
import { Dialog } from "../shell/Dialog";
import { FileButton } from "../shell/files";
import { plural } from "../shell/format";
import type { Playable } from "./core";
import { allPlayables, type Choice, type ChooserProps, type StudyPlugin } from "./plugin";

/** The state of any chooser. `confirm` is the button that ends a choice of several. */
export function useChoice(
  { min, onChosen }: ChooserProps,
  noun: string,
  choiceOf: (playable: Playable) => Choice,
): { chosen?: Playable[]; press(playable: Playable): void; confirm?: JSX.Element } {
  const [chosen, setChosen] = useState<Playable[]>([]);
  if (min === undefined) return { press: (playable) => onChosen([choiceOf(playable)]) };
  const press = (playable: Playable): void => {
    const others = chosen.filter((other) => other !== playable);
    setChosen(others.length < chosen.length ? others : [...chosen, playable]);
  };
  const isEnough = chosen.length >= min;
  const confirm = (
    <Button
      class="primary"
      label={isEnough ? `Use ${plural(chosen.length, noun)}` : `Choose at least ${min}`}
      disabled={!isEnough}
      onClick={() => onChosen(chosen.map(choiceOf))}
    />
  );
  return { chosen, press, confirm };
}

export function DefaultChooser(props: ChooserProps & { plugin: StudyPlugin }): JSX.Element {
  const { noun, nameOf, Portrait, onFiles } = props.plugin;
  const choiceOf = (item: Playable): Choice => ({ playable: item, name: nameOf(item), group: "" });
  const { chosen, press, confirm } = useChoice(props, noun, choiceOf);
  return (
    <Dialog title={chosen ? `Choose ${noun}s` : `Choose a ${noun}`} onClose={props.onClose} wide>
      <div class="picks plain">
        {[...new Set(allPlayables(props.plugin))].map((playable) => (
          <button
            key={playable}
            type="button"
            aria-pressed={chosen?.includes(playable)}
            onClick={() => press(playable)}
          >
            <span>{nameOf(playable)}</span>
            <Portrait playable={playable} />
          </button>
        ))}
      </div>
      <p class="aside">Those that you keep appear here too.</p>
      <footer class="row">
        {confirm}
        {onFiles && <FileButton onFiles={onFiles}>Load files</FileButton>}
      </footer>
    </Dialog>
  );
}
