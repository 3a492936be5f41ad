/** The sliders and fields for the genes of a character's body or of one ability. */

import type { JSX } from "preact";
import { type Character, catalogue, type GeneRange, type Kind } from "../../../core";
import type { Slot } from "../../../play/input/intent";
import { IconButton } from "../../../shell/buttons";
import { Checkbox, Select } from "../../../shell/fields";
import { useFieldText } from "../../../shell/text-field";
import type { CharacterEditor } from "./editor";
import { geneLabel, geneReading } from "./labels";
import { rememberTyped } from "./names";

interface Props {
  editor: CharacterEditor;
  /** The body, without one. */
  slot?: Slot;
}

function genesOf(kind: Kind): GeneRange[] {
  return kind === "MELEE" ? catalogue.meleeGenes : catalogue.projectileGenes;
}

function partOf(character: Character, slot?: Slot): { name: string } {
  return slot === undefined ? character : character.abilities[slot];
}

export function GeneControls({ editor, slot }: Props): JSX.Element {
  const { character, sketches, buttons } = editor.card.value;
  const button = buttons.indexOf(slot ?? 0);
  const genes = slot === undefined ? catalogue.bodyGenes : genesOf(character.abilities[slot].type);
  const nameField = useFieldText(partOf(character, slot).name);
  const rename = (field: HTMLInputElement): void => {
    editor.preview((edited) => Object.assign(partOf(edited, slot), { name: field.value }));
    editor.commit();
    const { name } = partOf(editor.card.value.character, slot);
    if (name === field.value.trim()) rememberTyped(name);
    field.value = name;
  };
  return (
    <fieldset class={`panel genes slot-${slot === undefined ? "none" : button}`}>
      <legend>
        {slot === undefined ? "Body" : `Ability ${button + 1}: ${sketches[slot].summary}`}
      </legend>

      <input
        ref={nameField}
        aria-label="Name"
        maxLength={64}
        onChange={({ currentTarget }) => rename(currentTarget)}
      />
      {slot !== undefined && <AbilityOptions editor={editor} slot={slot} />}
      {genes.map((gene) => (
        <Slider key={gene.key} editor={editor} slot={slot} gene={gene} />
      ))}
    </fieldset>
  );
}

function AbilityOptions({ editor, slot }: Props & { slot: Slot }): JSX.Element {
  const ability = editor.card.value.character.abilities[slot];
  const change = (changes: object): void => {
    editor.preview(({ abilities }) => Object.assign(abilities[slot], changes));
    editor.commit();
  };
  const becomeKind = (type: Kind): void => {
    const inBounds = genesOf(type).map(({ key, bounds: [least, most] }) => [
      key,
      Math.min(most, Math.max(least, Number(Reflect.get(ability, key)))),
    ]);
    change({ ...Object.fromEntries(inBounds), type });
  };
  return (
    <div class="row">
      <Select<Kind>
        aria-label="Type"
        options={{ MELEE: "Strike", PROJECTILE: "Shot" }}
        value={ability.type}
        onChange={becomeKind}
      />
      <Checkbox
        label="Reverse knockback"
        value={ability.knockbackTowardPoint}
        onChange={(knockbackTowardPoint) => change({ knockbackTowardPoint })}
      />
    </div>
  );
}

function Slider({ editor, slot, gene }: Props & { gene: GeneRange }): JSX.Element | null {
  const { key, bounds, whole } = gene;
  const read = (character: Character): number => Number(Reflect.get(partOf(character, slot), key));
  const [value, settled] = [
    read(editor.card.value.character),
    [editor.committed.value, ...editor.history.past.value].map(({ character }) => read(character)),
  ];
  // A character from elsewhere may lie outside the search's bounds, and can always go back there.
  const [least, most] = [Math.min(bounds[0], ...settled), Math.max(bounds[1], ...settled)];
  if (least === most) return null;
  const path = slot === undefined ? key : `abilities[${slot}].${key}`;
  const [label, locked] = [geneLabel(key), editor.locked.value.includes(path)];
  const decimals = whole || most - least > 20 ? 0 : 2;
  const step = 10 ** -decimals;
  const [amount, unit] = geneReading(key, value, decimals);
  return (
    <div class="gene">
      <label for={path}>{label}</label>
      <span>
        {amount} <small>{unit}</small>
      </span>
      <IconButton
        icon={locked ? "locked" : "unlocked"}
        class="quiet"
        label={`Lock ${label}`}
        title="Balancing leaves a locked gene alone"
        aria-pressed={locked}
        onClick={() => editor.toggleLock(path)}
      />
      <input
        id={path}
        type="range"
        min={Number(least.toFixed(decimals))}
        max={Number(most.toFixed(decimals))}
        step={step}
        value={value}
        aria-valuetext={`${amount} ${unit}`}
        onInput={({ currentTarget }) =>
          editor.preview((character) =>
            Reflect.set(partOf(character, slot), key, currentTarget.valueAsNumber),
          )
        }
        onChange={() => editor.commit()}
      />
    </div>
  );
}
