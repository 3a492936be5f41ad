/** The form that starts a run of the level generator. */

import { signal } from "@preact/signals";
import type { JSX } from "preact";
import {
  type Count,
  defaultGeneratorSettings,
  type Fitness,
  type GeneratorOptions,
} from "../../../arcade/core";
import { freshSeed } from "../../../core";
import { Button } from "../../../shell/buttons";
import { Checkbox, Select, TextField } from "../../../shell/fields";
import { attempt } from "../../../shell/notices";
import { inWords } from "../words";
import { draft } from "./draft";
import { startRun } from "./run";

const SWITCHES = {
  reachable: "Every cell can be reached",
  symmetric: "Left mirrors right",
  formations: "Walls come in lines",
  evolveLanes: "Edge rules evolve too",
};
const NUMBERS = {
  width: "Width",
  height: "Height",
  population: "Rulesets",
  generations: "Generations",
  plays: "Plays a level",
  steps: "Thinking, in steps",
};
const NUMBER_FIELD = { type: "number", required: true, min: 1, max: 100_000 };

/** The text of each field that the visitor has changed. It lasts as long as the tab. */
const entered = signal(new Map<string, string>());

function enter(key: string, value: string): void {
  entered.value = new Map(entered.value).set(key, value);
}

function textOf(key: string, initial = ""): string {
  return entered.value.get(key) ?? initial;
}

function countOf(sprite: string): Count[] {
  const text = textOf(`count ${sprite}`).trim();
  if (!text) return [];
  const [, min, max = min] = /^(\d{1,4})(?:\s*(?:-|–|to)\s*(\d{1,4}))?$/.exec(text) ?? [];
  if (!min) throw new Error(`write the count of ${sprite} as in 3 or 2-5`);
  return [{ sprite, least: Number(min), most: Number(max) }];
}

function evolve({ rules, groups }: GeneratorOptions): void {
  const settings = defaultGeneratorSettings();
  for (const key of keysOf(NUMBERS)) settings[key] = Number(textOf(key, String(settings[key])));
  for (const key of keysOf(SWITCHES)) settings[key] = textOf(key) === "on";
  startRun(draft(), {
    ...settings,
    seed: textOf("seed").trim() || String(freshSeed()),
    fitness: textOf("fitness", settings.fitness) as Fitness,
    without: rules.flatMap((rule, index) => (textOf(rule) === "off" ? index + 1 : [])),
    counts: groups.flatMap(([sprite = ""]) => countOf(sprite)),
  });
}

function keysOf<Table extends object>(table: Table): (keyof Table & string)[] {
  return Object.keys(table) as (keyof Table & string)[];
}

function Switch(props: { name: string; label: string; initial: "on" | "off" }): JSX.Element {
  const { name, label, initial } = props;
  const set = (isOn: boolean): void => enter(name, isOn ? "on" : "off");
  return <Checkbox label={label} value={textOf(name, initial) === "on"} onChange={set} />;
}

type EntryProps = { name: string; label: string; initial?: number; hint?: string };

/** A text field, which takes only a number if it has an `initial` one. */
function Entry({ name, label, initial, hint }: EntryProps): JSX.Element {
  const kind = initial === undefined ? {} : NUMBER_FIELD;
  const set = (text: string): void => enter(name, text);
  const value = textOf(name, initial?.toString());
  return <TextField {...kind} label={label} placeholder={hint} value={value} onChange={set} />;
}

/** There are no `options` while the description has an error. */
export function SettingsForm({ options }: { options?: GeneratorOptions }): JSX.Element {
  const initial = defaultGeneratorSettings();
  const submit = (event: Event): void => {
    event.preventDefault();
    if (options) void attempt(() => evolve(options));
  };
  return (
    <form class="panel level-settings" aria-label="Settings" onSubmit={submit}>
      <div class="fields">
        <Button
          class="primary big"
          icon="evolve"
          label="Evolve"
          type="submit"
          disabled={!options}
        />
        <Entry name="seed" label="Seed" hint="random" />
      </div>
      <div class="fields">
        {keysOf(SWITCHES).map((name) => (
          <Switch key={name} name={name} label={SWITCHES[name]} initial="off" />
        ))}
      </div>
      <details>
        <summary>Size and search</summary>
        <div class="fields">
          {keysOf(NUMBERS).map((name) => (
            <Entry key={name} name={name} label={NUMBERS[name]} initial={initial[name]} />
          ))}
          <Select<Fitness>
            label="Fitness"
            options={{ published: "Lead in score", skill: "Wins that take skill" }}
            value={textOf("fitness", initial.fitness)}
            onChange={(fitness) => enter("fitness", fitness)}
          />
        </div>
      </details>
      <details>
        <summary>Rules that follow from the game</summary>
        {options?.rules.map((rule) => (
          <Switch key={rule} name={rule} label={inWords(rule)} initial="on" />
        ))}
      </details>
      <details>
        <summary>How many of each</summary>
        <div class="fields">
          {options?.groups.map((names) => (
            <Entry
              key={names[0]}
              name={`count ${names[0]}`}
              label={names.join(", ")}
              hint="evolved, or 2-5"
            />
          ))}
        </div>
      </details>
    </form>
  );
}
