import type { JSX } from "preact";
import { type Character, catalogue, type GeneRange, type Kind } from "../../core";
import type { Slot } from "../../play/input/intent";
import { Icon } from "../../shell/Icon";
import { useShown } from "../../shell/shown";
import { geneLabel, geneReading } from "./labels";
import { rememberTyped } from "./names";
import type { Workbench } from "./workbench";

interface Props {
  bench: Workbench;
  /** The body, without one. */
  slot?: Slot;
}

function genesOf(kind: Kind): GeneRange[] {
  return kind === "MELEE" ? catalogue.meleeGenes : catalogue.projectileGenes;
}

function partOf(character: Character, slot?: Slot): { name: string } {
  return slot === undefined ? character : character.abilities[slot];
}

export function GeneControls({ bench, slot }: Props): JSX.Element {
  const { character, sketches, buttons } = bench.card.value;
  const button = buttons.indexOf(slot ?? 0);
  const genes = slot === undefined ? catalogue.bodyGenes : genesOf(character.abilities[slot].type);
  const nameField = useShown(partOf(character, slot).name);
  const rename = (field: HTMLInputElement): void => {
    bench.preview((edited) => Object.assign(partOf(edited, slot), { name: field.value }));
    bench.commit();
    const { name } = partOf(bench.card.value.character, slot);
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
      {slot !== undefined && <Manner bench={bench} slot={slot} />}
      {genes.map((gene) => (
        <Slider key={gene.key} bench={bench} slot={slot} gene={gene} />
      ))}
    </fieldset>
  );
}

function Manner({ bench, slot }: Props & { slot: Slot }): JSX.Element {
  const ability = bench.card.value.character.abilities[slot];
  const change = (changes: object): void => {
    bench.preview(({ abilities }) => Object.assign(abilities[slot], changes));
    bench.commit();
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
      <select
        aria-label="Type"
        value={ability.type}
        onChange={({ currentTarget }) => becomeKind(currentTarget.value as Kind)}
      >
        <option value="MELEE">Strike</option>
        <option value="PROJECTILE">Shot</option>
      </select>
      <label class="tick">
        <input
          type="checkbox"
          checked={ability.knockbackTowardPoint}
          onChange={({ currentTarget }) => change({ knockbackTowardPoint: currentTarget.checked })}
        />
        Reverse knockback
      </label>
    </div>
  );
}

function Slider({ bench, slot, gene }: Props & { gene: GeneRange }): JSX.Element | null {
  const { key, bounds, whole } = gene;
  const read = (character: Character): number => Number(Reflect.get(partOf(character, slot), key));
  const [value, settled] = [
    read(bench.card.value.character),
    [bench.committed.value, ...bench.past.value].map(({ character }) => read(character)),
  ];
  // A character from elsewhere may lie outside the search's bounds, and can always go back there.
  const [least, most] = [Math.min(bounds[0], ...settled), Math.max(bounds[1], ...settled)];
  if (least === most) return null;
  const path = slot === undefined ? key : `abilities[${slot}].${key}`;
  const [label, locked] = [geneLabel(key), bench.locked.value.includes(path)];
  const decimals = whole || most - least > 20 ? 0 : 2;
  const step = 10 ** -decimals;
  const [amount, unit] = geneReading(key, value, decimals);
  return (
    <div class="gene">
      <label for={path}>{label}</label>
      <span>
        {amount} <small>{unit}</small>
      </span>
      <button
        type="button"
        class="quiet"
        aria-label={`Lock ${label}`}
        title="Balancing leaves a locked gene alone"
        aria-pressed={locked}
        onClick={() => bench.toggleLock(path)}
      >
        <Icon name={locked ? "locked" : "unlocked"} />
      </button>
      <input
        id={path}
        type="range"
        min={Number(least.toFixed(decimals))}
        max={Number(most.toFixed(decimals))}
        step={step}
        value={value}
        aria-valuetext={`${amount} ${unit}`}
        onInput={({ currentTarget }) =>
          bench.preview((character) =>
            Reflect.set(partOf(character, slot), key, currentTarget.valueAsNumber),
          )
        }
        onChange={() => bench.commit()}
      />
    </div>
  );
}
