/** The dialog that chooses a study's characters, and the fields that choose their opponent. */

import type { JSX } from "preact";
import { type Computer, cardOf } from "../../../core";
import { Select } from "../../../shell/fields";
import type { OpponentSetting, Playable } from "../../../study/core";
import { useChoice } from "../../../study/DefaultChooser";
import { type Choice, type ChooserProps, codesOf } from "../../../study/plugin";
import { CONTROLLERS } from "../arena/lineup";
import { Picker, usePicker } from "../characters/Picker";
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
  const [openPicker, picker] = usePicker(({ code }) => onChange({ ...setting, against: code }));
  return (
    <>
      <label>
        Against
        <button type="button" onClick={openPicker}>
          {cardOf(setting.against).character.name}
        </button>
      </label>
      <Select<Computer>
        label="Played by"
        options={COMPUTERS.map((computer) => [computer, CONTROLLERS[computer]])}
        value={setting.computer}
        onChange={(computer) => onChange({ ...setting, computer })}
      />
      {picker}
    </>
  );
}
