/** The dialog that chooses a study's characters, and the fields that choose their opponent. */

import type { JSX } from "preact";
import { cardOf } from "../../../core";
import { Select } from "../../../shell/fields";
import { FileButton } from "../../../shell/files";
import type { OpponentSetting, Playable } from "../../../study/core";
import { useChoice } from "../../../study/DefaultChooser";
import { type Choice, type ChooserProps, codesOf } from "../../../study/plugin";
import { COMPUTER_GROUPS, isOwn } from "../arena/computers";
import { stageOf } from "../arena/lineup";
import { readWeightsFiles } from "../arena/own-weights";
import { Picker, usePicker } from "../characters/Picker";
import { sources } from "../characters/sources";
import { useStagePicker } from "../stages/StagePicker";
import { codeUnlessPublished, nameOf } from "../stages/shipped";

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

export function SettingFields(props: {
  setting: OpponentSetting;
  onChange: (setting: OpponentSetting) => void;
}): JSX.Element {
  const { setting, onChange } = props;
  const [openPicker, picker] = usePicker(({ code }) => onChange({ ...setting, against: code }));
  const { against, computer, stage } = setting;
  const [openStages, stagePicker] = useStagePicker((card) =>
    onChange({ ...setting, stage: codeUnlessPublished(card) }),
  );
  const loadWeights = async (files: File[]): Promise<void> => {
    const loaded = await readWeightsFiles(files);
    if (loaded) onChange({ against, stage, computer: loaded.computer, weights: loaded.weights });
  };
  return (
    <>
      <label>
        Against
        <button type="button" onClick={openPicker}>
          {cardOf(against).character.name}
        </button>
      </label>
      <Select
        label="Played by"
        options={isOwn(computer) ? [[computer, `Your own: ${computer}`]] : []}
        groups={COMPUTER_GROUPS}
        value={computer}
        onChange={(chosen) => onChange({ against, stage, computer: chosen })}
      />
      <FileButton onFiles={loadWeights}>Load weights</FileButton>
      <label>
        Stage
        <button type="button" onClick={openStages}>
          {nameOf(stageOf(stage))}
        </button>
      </label>
      {picker}
      {stagePicker}
    </>
  );
}
