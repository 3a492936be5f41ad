/** A button for each game, which opens its chooser. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../shell/buttons";
import type { Choice, StudyPlugin } from "../plugin";
import { studyPlugins } from "../plugins";

interface Props {
  verb: string;
  min: number;
  onChosen: (choices: Choice[]) => void;
}

export function ChooseButtons({ verb, min, onChosen }: Props): JSX.Element {
  const [open, setOpen] = useState<StudyPlugin>();
  const choose = (choices: Choice[]): void => {
    setOpen(undefined);
    onChosen(choices);
  };
  return (
    <div class="row">
      {[...studyPlugins].map(([game, plugin]) => (
        <Button key={game} label={`${verb} ${plugin.noun}s`} onClick={() => setOpen(plugin)} />
      ))}
      {open && <open.Chooser min={min} onChosen={choose} onClose={() => setOpen(undefined)} />}
    </div>
  );
}
