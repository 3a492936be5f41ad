/** The controls for a character's colours and face, which have no effect on play. */

import type { JSX } from "preact";
import type { Face, Look } from "../../../core";
import { Button } from "../../../shell/buttons";
import { Select } from "../../../shell/fields";
import { Avatar } from "../characters/Avatar";
import type { CharacterEditor } from "./editor";

const FACES: Record<Face, string> = {
  fierce: "Fierce",
  calm: "Calm",
  sly: "Sly",
  eager: "Eager",
  happy: "Happy",
  cyclops: "One-eyed",
};

export function LookControls({ editor }: { editor: CharacterEditor }): JSX.Element {
  const { figure, character } = editor.card.value;
  const preview = (changes: Partial<Look>): void =>
    editor.preview((edited) => Object.assign(edited, { look: { ...edited.look, ...changes } }));
  const apply = (changes: Partial<Look>): void => {
    preview(changes);
    editor.commit();
  };
  const hueSlider = (label: string, part: "hue" | "gear", value: number): JSX.Element => (
    <label>
      {label}
      <input
        class="hue"
        type="range"
        min={0}
        max={359}
        value={value}
        onInput={({ currentTarget }) => preview({ [part]: currentTarget.valueAsNumber })}
        onChange={() => editor.commit()}
      />
    </label>
  );
  return (
    <fieldset class="panel look">
      <legend>Look</legend>
      <Avatar card={editor.card.value} />
      {hueSlider("Body colour", "hue", figure.hue)}
      {hueSlider("Gear colour", "gear", figure.gearHue)}
      <Select
        label="Face"
        options={FACES}
        value={figure.face}
        onChange={(face) => apply({ face })}
      />
      <Button
        label="From genes"
        disabled={Object.values(character.look ?? {}).every((part) => part === undefined)}
        onClick={() => apply({ hue: undefined, gear: undefined, face: undefined })}
      />
    </fieldset>
  );
}
