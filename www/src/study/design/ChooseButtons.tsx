import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { KITS } from "../games";
import type { Choice, Kit } from "../kit";

interface Props {
  verb: string;
  least: number;
  onChosen: (choices: Choice[]) => void;
}

/** A button for each game, which opens its chooser. */
export function ChooseButtons({ verb, least, onChosen }: Props): JSX.Element {
  const [open, setOpen] = useState<Kit>();
  const choose = (choices: Choice[]): void => {
    setOpen(undefined);
    onChosen(choices);
  };
  return (
    <div class="row">
      {Object.entries(KITS).map(([game, kit]) => (
        <button key={game} type="button" onClick={() => setOpen(kit)}>
          {`${verb} ${kit.words.noun}s`}
        </button>
      ))}
      {open && <open.Chooser least={least} onChosen={choose} onClose={() => setOpen(undefined)} />}
    </div>
  );
}
