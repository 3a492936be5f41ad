/** The designer's controls for every setting of a design except its curves. */

import type { JSX } from "preact";
import type { Method } from "../../../arcade/core";
import { freshSeed } from "../../../core";
import { Button } from "../../../shell/buttons";
import { Checkbox, Select } from "../../../shell/fields";
import { percent } from "../../../shell/format";
import { warn } from "../../../shell/notices";
import { useFieldText } from "../../../shell/text-field";
import { MEASURE_NAMES, MEASURES } from "../appearance";
import { waveRules } from "../rules";
import type { MissionEditor } from "./editor";

const METHODS: Record<Method, string> = {
  grouped: "By the formula",
  played: "By computer players (slower)",
  published: "The published algorithm",
  nsga2: "NSGA-II, as published",
};

export function Controls({ editor }: { editor: MissionEditor }): JSX.Element {
  const { design, waves } = editor.draft.value;
  const seedField = useFieldText(design.seed);
  const setSeed = ({ currentTarget: field }: { currentTarget: HTMLInputElement }): void => {
    const digits = field.value.trim();
    if (/^\d{1,20}$/.test(digits) && BigInt(digits) < 2n ** 64n)
      editor.redesign({ seed: String(BigInt(digits)) });
    else warn("A seed is a whole number of at most 19 digits.");
    field.value = editor.draft.peek().design.seed;
  };
  const reseed = (): void => editor.redesign({ seed: String(freshSeed()) });
  const dropFormula = (): void => editor.redesign({ formula: null });
  const canUndo = editor.history.past.value.length > 0;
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
          max={waveRules().maxWaves}
          value={waves.length}
          onInput={({ currentTarget }) => editor.resize(currentTarget.valueAsNumber)}
        />
      </label>
      {MEASURES.map((measure) => {
        // The design stores the weight of difficulty, and intensity has the rest.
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
                editor.redesign({ weight: mirrored(currentTarget.valueAsNumber) })
              }
            />
          </label>
        );
      })}
      <Select
        label="Evolve"
        options={METHODS}
        value={design.algorithm}
        onChange={(algorithm) => editor.redesign({ algorithm })}
      />
      <label>
        Seed
        <input inputMode="numeric" ref={seedField} onChange={setSeed} />
      </label>
      <div class="row">
        <Button icon="evolve" label="Other waves" onClick={reseed} />
        <Button icon="again" label="Undo" disabled={!canUndo} onClick={() => editor.undo()} />
        <Checkbox
          label="Constraints: few types, 5 to 50 enemies, and no slow ones from afar"
          value={design.constrained}
          onChange={(constrained) => editor.redesign({ constrained })}
        />
        {design.pinned.length > 0 && (
          <Button
            label={`Let the ${design.pinned.length} set by hand evolve`}
            onClick={() => editor.unpinAll()}
          />
        )}
        {design.formula && <Button label="Drop the fitted measures" onClick={dropFormula} />}
      </div>
    </section>
  );
}
