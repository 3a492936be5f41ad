/** The form that starts a novelty search. */

import type { JSX } from "preact";
import { catalogue, type NoveltySettings } from "../../../core";
import { Button } from "../../../shell/buttons";
import { Checkbox, Select } from "../../../shell/fields";
import { changes, errorMessage, founders, seedText, startDraft } from "./draft";
import { noveltySlot } from "./run";
import { PLAYERS, SearchForm } from "./SearchForm";

type Setting = keyof NoveltySettings;

const CHOICES: [setting: Setting, label: string, options: Record<string, string>][] = [
  ["algorithm", "Algorithm", { fins: "FINS (near misses)", fi2ns: "FI2NS (all novelty)" }],
  ["init", "Start from", { random: "Random characters", existing: "The designed four" }],
  ["player", "Judged by", PLAYERS],
];

const NUMBERS: [setting: Setting, label: string, help: string, step: 1 | "any"][] = [
  ["population", "Population", "Characters in each generation", 1],
  ["generations", "Generations", "Rounds of measuring and breeding", 1],
  ["repeats", "Repeats", "Matches against each designed character", 1],
  ["neighbours", "Neighbours", "Novelty is the distance to this many", 1],
  ["archived", "Archived", "Most novel remembered each generation", 1],
  ["mutationChance", "Mutation chance", "For each number", "any"],
  ["bodySpread", "Body spread", "Body genes change by up to this share", "any"],
  ["abilitySpread", "Ability spread", "Ability genes change by up to this share", "any"],
  ["flipChance", "Flip chance", "That a knockback reverses", "any"],
];

function change(setting: Setting, value: string | boolean): void {
  changes.value = { ...changes.value, [setting]: value };
}

function startAfresh(): void {
  changes.value = {};
  founders.value = [];
  seedText.value = "";
}

export function NoveltyForm(): JSX.Element {
  const settings = { ...catalogue.defaultSettings, ...changes.value };
  const founderNames = founders.value.map(({ character }) => character.name);
  const note = founderNames.length > 0 && (
    <div class="row">
      <span>Starting from {founderNames.join(", ")}</span>
      <Button label="Start afresh" onClick={startAfresh} />
    </div>
  );
  return (
    <SearchForm
      lastRun={noveltySlot.run}
      seed={seedText.value}
      onSeed={(seed) => {
        seedText.value = seed;
      }}
      onStart={startDraft}
      error={errorMessage.value}
      note={note}
      summary="Settings"
    >
      <div class="fields">
        {CHOICES.map(([setting, label, options]) => (
          <Select
            key={setting}
            label={label}
            options={options}
            value={String(settings[setting])}
            onChange={(value) => change(setting, value)}
          />
        ))}
        {NUMBERS.map(([setting, label, help, step]) => {
          const limit = catalogue.limits.find((candidate) => candidate.setting === setting);
          return (
            <label key={setting}>
              {label}
              <input
                type="number"
                name={setting}
                required
                min={limit?.min}
                max={limit?.max}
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
    </SearchForm>
  );
}
