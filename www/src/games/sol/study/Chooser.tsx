/** Choosing what a study plays, and against what. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Card, type Computer, cardOf } from "../../../core";
import { Select } from "../../../shell/fields";
import type { Playable, OpponentSetting } from "../../../study/core";
import { useChoice } from "../../../study/DefaultChooser";
import type { Choice, ChooserProps } from "../../../study/plugin";
import { codesOf } from "../../../study/plugin";
import { CONTROLLERS } from "../arena/lineup";
import { Picker } from "../characters/Picker";
import { sources } from "../characters/sources";

function choiceOf(playable: Playable): Choice {
  const source = sources().findLast(({ cards }) => codesOf(cards).includes(playable));
  return { playable, name: cardOf(playable).character.name, group: source?.group ?? "" };
}

export function Chooser(props: ChooserProps): JSX.Element {
  const { chosen, press, confirm } = useChoice(props, "character", choiceOf);
  return (
    <Picker chosen={chosen} onPick={({ code }) => press(code)} onClose={props.onClose}>
      {confirm}
    </Picker>
  );
}

const COMPUTERS: Computer[] = ["beginner", "classic", "described", "sharp", "strong"];

export function SettingFields(props: {
  setting: OpponentSetting;
  onChange: (setting: OpponentSetting) => void;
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
      <Select<Computer>
        label="Played by"
        options={COMPUTERS.map((computer) => [computer, CONTROLLERS[computer]])}
        value={setting.computer}
        onChange={(computer) => onChange({ ...setting, computer })}
      />
      {picking && <Picker onPick={pick} onClose={() => setPicking(false)} />}
    </>
  );
}
