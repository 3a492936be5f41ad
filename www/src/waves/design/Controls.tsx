/** All of a design but its curves. */

import type { JSX } from "preact";
import { type Method, waveRules } from "../../arcade/core";
import { freshSeed } from "../../core";
import { percent } from "../../shell/format";
import { Icon } from "../../shell/Icon";
import { warn } from "../../shell/notices";
import { useShown } from "../../shell/shown";
import { MEASURE_NAMES, MEASURES } from "../look";
import type { Desk } from "./desk";

const METHODS: Record<Method, string> = {
  grouped: "By the formula",
  played: "By computer players (slower)",
  published: "The published algorithm",
  nsga2: "NSGA-II, as published",
};

export function Controls({ desk }: { desk: Desk }): JSX.Element {
  const { design, waves } = desk.draft.value;
  const seedField = useShown(design.seed);
  const setSeed = (field: HTMLInputElement): void => {
    const digits = field.value.trim();
    if (/^\d{1,20}$/.test(digits) && BigInt(digits) < 2n ** 64n)
      desk.redesign({ seed: String(BigInt(digits)) });
    else warn("A seed is a whole number of at most 19 digits.");
    field.value = desk.draft.peek().design.seed;
  };
  return (
    <section class="panel wave-controls" aria-label="Settings">
      <label>
        <span>
          Waves <b>{waves.length}</b>
        </span>
        <input
          type="range"
          aria-label="Waves"
          min={1}
          max={waveRules.maxWaves}
          value={waves.length}
          onInput={({ currentTarget }) => desk.resize(currentTarget.valueAsNumber)}
        />
      </label>
      {MEASURES.map((measure) => {
        const mirrored = (weight: number): number =>
          measure === "difficulty" ? weight : Math.round(100 - 100 * weight) / 100;
        return (
          <label key={measure} class={measure}>
            <span>
              {MEASURE_NAMES[measure]} counts <b>{percent(mirrored(design.weight))}</b>
            </span>
            <input
              type="range"
              aria-label={`Weight of ${measure}`}
              aria-valuetext={percent(mirrored(design.weight))}
              min={0}
              max={1}
              step={0.01}
              value={mirrored(design.weight)}
              onInput={({ currentTarget }) =>
                desk.redesign({ weight: mirrored(currentTarget.valueAsNumber) })
              }
            />
          </label>
        );
      })}
      <label>
        Evolve
        <select
          value={design.algorithm}
          onChange={({ currentTarget }) =>
            desk.redesign({ algorithm: currentTarget.value as Method })
          }
        >
          {Object.entries(METHODS).map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      </label>
      <label>
        Seed
        <input
          inputMode="numeric"
          ref={seedField}
          onChange={({ currentTarget }) => setSeed(currentTarget)}
        />
      </label>
      <div class="row">
        <button type="button" onClick={() => desk.redesign({ seed: String(freshSeed()) })}>
          <Icon name="evolve" /> Other waves
        </button>
        <button type="button" disabled={desk.undos.value.length === 0} onClick={() => desk.undo()}>
          <Icon name="again" /> Undo
        </button>
        <label class="tick">
          <input
            type="checkbox"
            checked={design.constrained}
            onChange={() => desk.redesign({ constrained: !design.constrained })}
          />
          Constraints: few types, 5 to 50 enemies, and no slow ones from afar
        </label>
        {design.pinned.length > 0 && (
          <button
            type="button"
            onClick={() => desk.unpinAll()}
          >{`Let the ${design.pinned.length} set by hand evolve`}</button>
        )}
        {design.formula && (
          <button type="button" onClick={() => desk.redesign({ formula: null })}>
            Drop the fitted measures
          </button>
        )}
      </div>
    </section>
  );
}
