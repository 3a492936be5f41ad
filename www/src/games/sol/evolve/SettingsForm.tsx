/** The form that starts a run of the published search. */

import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { catalogue, type Settings } from "../../../core";
import { Button } from "../../../shell/buttons";
import { Checkbox, Select } from "../../../shell/fields";
import { Callout } from "../../../shell/loading";
import { changes, errorMessage, founders, seedText, startDraft } from "./draft";
import { published } from "./run";
import { StartRow } from "./StartRow";

type KeyOf<Type> = {
  [Key in keyof Settings]: Settings[Key] extends Type ? Key : never;
}[keyof Settings];

export const PLAYERS = {
  classic: "Classic player",
  described: "Described player",
  beginner: "Beginner",
};

const CHOICES: { [Key in KeyOf<string>]: [label: string, options: Record<Settings[Key], string>] } =
  {
    algorithm: ["Algorithm", { fins: "FINS (near misses)", fi2ns: "FI2NS (all novelty)" }],
    init: ["Start from", { random: "Random characters", existing: "The designed four" }],
    player: ["Judged by", PLAYERS],
  };

const NUMBERS: Record<KeyOf<number>, [label: string, help: string, step: number | "any"]> = {
  population: ["Population", "Characters in each generation", 1],
  generations: ["Generations", "Rounds of measuring and breeding", 1],
  repeats: ["Repeats", "Matches against each designed character", 1],
  neighbours: ["Neighbours", "Novelty is the distance to this many", 1],
  archived: ["Archived", "Most novel remembered each generation", 1],
  mutationChance: ["Mutation chance", "For each number", "any"],
  bodySpread: ["Body spread", "Body genes change by up to this share", "any"],
  abilitySpread: ["Ability spread", "Ability genes change by up to this share", "any"],
  flipChance: ["Flip chance", "That a knockback reverses", "any"],
};

function change(setting: keyof Settings, value: string | boolean): void {
  changes.value = { ...changes.value, [setting]: value };
}

function startAfresh(): void {
  changes.value = {};
  founders.value = [];
  seedText.value = "";
}

export function SettingsForm(): JSX.Element {
  const settings = { ...catalogue.defaultSettings, ...changes.value };
  const details = useRef<HTMLDetailsElement>(null);
  const submit = (event: Event): void => {
    event.preventDefault();
    startDraft();
    // Folded away, so that the run can be seen.
    if (!errorMessage.value) details.current?.removeAttribute("open");
  };
  return (
    <form class="panel settings" onSubmit={submit} aria-label="Settings">
      <StartRow
        last={published.run}
        seed={seedText.value}
        onSeed={(seed) => {
          seedText.value = seed;
        }}
      />
      {founders.value.length > 0 && (
        <div class="row">
          <span>
            Starting from {founders.value.map(({ character }) => character.name).join(", ")}
          </span>
          <Button label="Start afresh" onClick={startAfresh} />
        </div>
      )}
      {errorMessage.value && <Callout>{errorMessage.value}.</Callout>}
      {/* A browser cannot point at a bad field while it is folded away. */}
      <details
        ref={details}
        onInvalidCapture={({ currentTarget }) => currentTarget.setAttribute("open", "")}
      >
        <summary>Settings</summary>
        <div class="fields">
          {entries(CHOICES).map(([setting, [label, options]]) => (
            <Select<string>
              key={setting}
              label={label}
              options={options}
              value={String(settings[setting])}
              onChange={(value) => change(setting, value)}
            />
          ))}
          {entries(NUMBERS).map(([setting, [label, help, step]]) => {
            const limit = catalogue.limits.find((candidate) => candidate.setting === setting);
            return (
              <label key={setting}>
                {label}
                <input
                  type="number"
                  name={setting}
                  required
                  min={limit?.least}
                  max={limit?.most}
                  step={step}
                  value={String(settings[setting])}
                  onInput={({ currentTarget }) => change(setting, currentTarget.value)}
                />
                <small>{help}</small>
              </label>
            );
          })}
          <Checkbox
            label="Let a feasible minority breed half of the next generation"
            value={settings.offspringBoost === true}
            onChange={(isOn) => change("offspringBoost", isOn)}
          />
        </div>
        <Button label="Reset to the published settings" onClick={startAfresh} />
      </details>
    </form>
  );
}

function entries<Table extends object>(table: Table): [keyof Table, Table[keyof Table]][] {
  return Object.entries(table) as [keyof Table, Table[keyof Table]][];
}
