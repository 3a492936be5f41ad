import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Dialog } from "../shell/Dialog";
import { FileButton } from "../shell/files";
import { plural } from "../shell/format";
import type { ChooserProps, Kit } from "./kit";

/** A chooser for any kit, from its names and portraits. */
export function PlainChooser(
  props: ChooserProps & { kit: Kit; onFiles: (files: File[]) => void },
): JSX.Element {
  const { kit, least, onChosen, onClose, onFiles } = props;
  const { noun } = kit.words;
  const [chosen, setChosen] = useState<string[]>([]);
  const finish = (playables: string[]): void =>
    onChosen(playables.map((playable) => ({ playable, name: kit.nameOf(playable), group: "" })));
  const press = (playable: string): void => {
    if (least === undefined) finish([playable]);
    else
      setChosen(
        chosen.includes(playable)
          ? chosen.filter((other) => other !== playable)
          : [...chosen, playable],
      );
  };
  return (
    <Dialog title={least ? `Choose ${noun}s` : `Choose a ${noun}`} onClose={onClose} wide>
      <div class="picks plain">
        {[...new Set(kit.everyPlayable())].map((playable) => (
          <button
            key={playable}
            type="button"
            aria-pressed={least ? chosen.includes(playable) : undefined}
            onClick={() => press(playable)}
          >
            <span>{kit.nameOf(playable)}</span>
            <kit.Portrait playable={playable} />
          </button>
        ))}
      </div>
      <p class="aside">Those that you keep appear here too.</p>
      <footer class="row">
        {least !== undefined && (
          <button
            type="button"
            class="primary"
            disabled={chosen.length < least}
            onClick={() => finish(chosen)}
          >
            {chosen.length < least
              ? `Choose at least ${least}`
              : `Use ${plural(chosen.length, noun)}`}
          </button>
        )}
        <FileButton onFiles={onFiles}>Load files</FileButton>
      </footer>
    </Dialog>
  );
}
