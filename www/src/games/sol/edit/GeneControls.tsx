/** The sliders and fields for the genes of a character's body or of one ability. */

import type { JSX } from "preact";
import {
  type Ability,
  type Card,
  type Character,
  catalogue,
  type GeneRange,
  type Kind,
} from "../../../core";
import type { Slot } from "../../../play/input/intent";
import { IconButton } from "../../../shell/buttons";
import { Checkbox, Select } from "../../../shell/fields";
import { useFieldText } from "../../../shell/text-field";
import type { CharacterEditor } from "./editor";
import { changeKind, genesOf, modifierGenesOf, modifiersOf, setModifier } from "./kinds";
import { formatGene, geneLabel, KIND_NAMES } from "./labels";
import { generateAbilityName, rememberTyped } from "./names";

interface Props {
  editor: CharacterEditor;
  /** The ability's slot. Without one, the controls are the body's. */
  slot?: Slot;
}

function partOf(character: Character, slot?: Slot): { name: string } {
  return slot === undefined ? character : character.abilities[slot];
}

export function GeneControls({ editor, slot }: Props): JSX.Element {
  const { character, moves, buttons } = editor.card.value;
  const button = buttons.indexOf(slot ?? 0);
  const genes = slot === undefined ? catalogue.bodyGenes : genesOf(character.abilities[slot].type);
  const nameField = useFieldText(partOf(character, slot).name);
  const rename = (field: HTMLInputElement): void => {
    editor.apply((edited) => Object.assign(partOf(edited, slot), { name: field.value }));
    const { name } = partOf(editor.card.value.character, slot);
    if (name === field.value.trim()) rememberTyped(name);
    field.value = name;
  };
  return (
    <fieldset class={`panel genes slot-${slot === undefined ? "none" : button}`}>
      <legend>
        {slot === undefined ? "Body" : `Ability ${button + 1}: ${moves[slot].summary}`}
      </legend>
      <input
        ref={nameField}
        aria-label="Name"
        maxLength={64}
        onChange={({ currentTarget }) => rename(currentTarget)}
      />
      {slot !== undefined && <AbilityOptions editor={editor} slot={slot} />}
      {slot !== undefined &&
        modifierGenesOf(character.abilities[slot]).map((gene) => (
          <Slider key={gene.key} editor={editor} slot={slot} gene={gene} isModifier />
        ))}
      {genes.map((gene) => (
        <Slider key={gene.key} editor={editor} slot={slot} gene={gene} />
      ))}
    </fieldset>
  );
}

function AbilityOptions({ editor, slot }: Props & { slot: Slot }): JSX.Element {
  const { character, moves } = editor.card.value;
  const [ability, { modifiers }] = [character.abilities[slot], moves[slot]];
  const change = (changes: Partial<Ability>): void =>
    editor.apply(({ abilities }) => Object.assign(abilities[slot], changes));
  const flags = modifiersOf(ability.type).filter((key) => typeof modifiers[key] === "boolean");
  return (
    <div class="row">
      <Select<Kind>
        aria-label="Type"
        options={KIND_NAMES}
        value={ability.type}
        onChange={(type) => {
          editor.preview(({ abilities }) => changeKind(abilities[slot], type));
          generateAbilityName(editor, slot);
        }}
      />
      <Checkbox
        label="Reverse knockback"
        value={ability.knockbackTowardPoint}
        onChange={(knockbackTowardPoint) => change({ knockbackTowardPoint })}
      />
      {flags.map((key) => (
        <Checkbox
          key={key}
          label={geneLabel(key)}
          value={Boolean(modifiers[key])}
          onChange={(isOn) => change({ modifiers: { ...ability.modifiers, [key]: isOn } })}
        />
      ))}
    </div>
  );
}

/** Balancing leaves every modifier alone, so none has a lock. */
function Slider(props: Props & { gene: GeneRange; isModifier?: boolean }): JSX.Element | null {
  const { editor, slot, gene, isModifier } = props;
  const { key, bounds, whole } = gene;
  const read = ({ character, moves }: Card): number =>
    Number(Reflect.get(isModifier ? moves[slot ?? 0].modifiers : partOf(character, slot), key));
  const kind = slot === undefined ? undefined : editor.card.value.character.abilities[slot].type;
  const value = read(editor.card.value);
  const steps = [editor.committed.value, ...editor.history.past.value];
  const earlier = steps.map(read);
  // A loaded character may lie outside the search's bounds, so the slider spans its earlier values.
  const [min, max] = [Math.min(bounds[0], ...earlier), Math.max(bounds[1], ...earlier)];
  if (min === max) return null;
  const path = slot === undefined ? key : `abilities[${slot}].${key}`;
  const [label, locked] = [geneLabel(key, kind), editor.locked.value.includes(path)];
  const decimals = whole || max - min > 20 ? 0 : 2;
  const [amount, unit] = formatGene(key, value, decimals);
  const preview = (next: number): void =>
    editor.preview((character) => {
      if (isModifier) setModifier(character.abilities[slot ?? 0], key, next);
      else Reflect.set(partOf(character, slot), key, next);
    });
  return (
    <div class="gene">
      <label for={path}>{label}</label>
      <span>
        {amount} <small>{unit}</small>
      </span>
      {!isModifier && (
        <IconButton
          icon={locked ? "locked" : "unlocked"}
          class="quiet"
          label={`Lock ${label}`}
          title="Balancing leaves a locked gene alone"
          aria-pressed={locked}
          onClick={() => editor.toggleLock(path)}
        />
      )}
      <input
        id={path}
        type="range"
        min={Number(min.toFixed(decimals))}
        max={Number(max.toFixed(decimals))}
        step={10 ** -decimals}
        value={value}
        aria-valuetext={`${amount} ${unit}`}
        onInput={({ currentTarget }) => preview(currentTarget.valueAsNumber)}
        onChange={() => editor.commit()}
      />
    </div>
  );
}
