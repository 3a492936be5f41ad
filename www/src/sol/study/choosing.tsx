/** Choosing what a study plays, and against what. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Card, type Computer, cardOf } from "../../core";
import { plural } from "../../shell/format";
import type { Playable, Setting } from "../../study/core";
import type { Choice, ChooserProps } from "../../study/kit";
import { CONTROLLERS } from "../arena/lineup";
import { Picker } from "../characters/Picker";
import { shelves } from "../characters/shelves";

function choiceOf({ code, character }: Card): Choice {
  const shelf = shelves().findLast(({ cards }) => cards.some((card) => card.code === code));
  return { playable: code, name: character.name, group: shelf?.group ?? "" };
}

export function everyPlayable(): Playable[] {
  return shelves().flatMap(({ cards }) => cards.map(({ code }) => code));
}

export function Chooser({ least, onChosen, onClose }: ChooserProps): JSX.Element {
  const [chosen, setChosen] = useState<Card[]>([]);
  const toggle = (card: Card): void => {
    const others = chosen.filter(({ code }) => code !== card.code);
    setChosen(others.length < chosen.length ? others : [...chosen, card]);
  };
  if (least === undefined)
    return <Picker onPick={(card) => onChosen([choiceOf(card)])} onClose={onClose} />;
  const enough = chosen.length >= least;
  return (
    <Picker chosen={chosen} onPick={toggle} onClose={onClose}>
      <button
        type="button"
        class="primary"
        disabled={!enough}
        onClick={() => onChosen(chosen.map(choiceOf))}
      >
        {enough ? `Use ${plural(chosen.length, "character")}` : `Choose at least ${least}`}
      </button>
    </Picker>
  );
}

const COMPUTERS: Computer[] = ["beginner", "classic", "described", "sharp", "strong"];

export function SettingFields(props: {
  setting: Setting;
  onChange: (setting: Setting) => void;
}): JSX.Element {
  const { setting, onChange } = props;
  const [picking, setPicking] = useState(false);
  const pick = ({ code }: Card): void => {
    setPicking(false);
    onChange({ ...setting, against: code });
  };
  return (
    <>
      <label>
        Against
        <button type="button" onClick={() => setPicking(true)}>
          {cardOf(setting.against).character.name}
        </button>
      </label>
      <label>
        Played by
        <select
          value={setting.computer}
          onChange={({ currentTarget }) =>
            onChange({ ...setting, computer: currentTarget.value as Computer })
          }
        >
          {COMPUTERS.map((computer) => (
            <option key={computer} value={computer}>
              {CONTROLLERS[computer]}
            </option>
          ))}
        </select>
      </label>
      {picking && <Picker onPick={pick} onClose={() => setPicking(false)} />}
    </>
  );
}
