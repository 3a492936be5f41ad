/** The sliders and fields for the genes of a character's body or of one ability. */

import type { JSX } from "preact";
import { type Ability, type Character, catalogue, type GeneRange, type Kind } from "../../../core";
import type { Slot } from "../../../play/input/intent";
import { IconButton } from "../../../shell/buttons";
import { Checkbox, Select } from "../../../shell/fields";
import { useFieldText } from "../../../shell/text-field";
import type { CharacterEditor } from "./editor";
import { formatGene, geneLabel } from "./labels";
import { rememberTyped } from "./names";

interface Props {
  editor: CharacterEditor;
  /** The ability's slot. Without one, the controls are the body's. */
  slot?: Slot;
}

function genesOf(kind: Kind): GeneRange[] {
  return kind === "MELEE" ? catalogue.meleeGenes : catalogue.projectileGenes;
}

function partOf(character: Character, slot?: Slot): { name: string } {
  return slot === undefined ? character : character.abilities[slot];
}

export function GeneControls({ editor, slot }: Props): JSX.Element {
  const { character, summaries, buttons } = editor.card.value;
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
        {slot === undefined ? "Body" : `Ability ${button + 1}: ${summaries[slot].summary}`}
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
  const change = (changes: Partial<Ability>): void =>
    editor.apply(({ abilities }) => Object.assign(abilities[slot], changes));
  const changeKind = (type: Kind): void => {
    const inBounds = genesOf(type).map(({ key, bounds: [min, max] }) => [
      key,
      Math.min(max, Math.max(min, Number(Reflect.get(ability, key)))),
    ]);
    change({ ...Object.fromEntries(inBounds), type });
  };
  return (
    <div class="row">
      <Select<Kind>
        aria-label="Type"
        options={{ MELEE: "Strike", PROJECTILE: "Shot" }}
        value={ability.type}
        onChange={changeKind}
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
  const value = read(editor.card.value.character);
  const steps = [editor.committed.value, ...editor.history.past.value];
  const earlier = steps.map(({ character }) => read(character));
  // A loaded character may lie outside the search's bounds, so the slider spans its earlier values.
  const [min, max] = [Math.min(bounds[0], ...earlier), Math.max(bounds[1], ...earlier)];
  if (min === max) return null;
  const path = slot === undefined ? key : `abilities[${slot}].${key}`;
  const [label, locked] = [geneLabel(key), editor.locked.value.includes(path)];
  const decimals = whole || max - min > 20 ? 0 : 2;
  const [amount, unit] = formatGene(key, value, decimals);
  const preview = (next: number): void =>
    editor.preview((character) => Reflect.set(partOf(character, slot), key, next));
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
