import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { type Count, type Fitness, type Pantry, usualRecipe } from "../../arcade/core";
import { freshSeed } from "../../core";
import { Icon } from "../../shell/Icon";
import { attempt } from "../../shell/notices";
import { draft } from "./draft";
import { startRun } from "./run";

const SWITCHES = {
  reachable: "Every cell can be reached",
  symmetric: "Left mirrors right",
  formations: "Walls come in lines",
  evolveLanes: "Edge rules evolve too",
} as const;
const NUMBERS = {
  width: "Width",
  height: "Height",
  population: "Rulesets",
  generations: "Generations",
  plays: "Plays a level",
  steps: "Thinking, in steps",
} as const;

/** What the visitor has changed, by field, for as long as the tab lasts. */
const entered = signal(new Map<string, string>());

function enter(key: string, value: string): void {
  entered.value = new Map(entered.value).set(key, value);
}

function textOf(key: string, usual = ""): string {
  return entered.value.get(key) ?? usual;
}

function countOf(sprite: string): Count[] {
  const text = textOf(`count ${sprite}`).trim();
  if (!text) return [];
  const [, least, most = least] = /^(\d{1,4})(?:\s*(?:-|–|to)\s*(\d{1,4}))?$/.exec(text) ?? [];
  if (!least) throw new Error(`write the count of ${sprite} as in 3 or 2-5`);
  return [{ sprite, least: Number(least), most: Number(most) }];
}

function evolve({ rules, groups }: Pantry): void {
  const recipe = usualRecipe();
  for (const key of keysOf(NUMBERS)) recipe[key] = Number(textOf(key, String(recipe[key])));
  for (const key of keysOf(SWITCHES)) recipe[key] = textOf(key) === "on";
  startRun(draft(), {
    ...recipe,
    seed: textOf("seed").trim() || String(freshSeed()),
    fitness: textOf("fitness", recipe.fitness) as Fitness,
    without: rules.flatMap((rule, index) => (textOf(rule) === "off" ? index + 1 : [])),
    counts: groups.flatMap(([sprite = ""]) => countOf(sprite)),
  });
}

function keysOf<Table extends object>(table: Table): (keyof Table & string)[] {
  return Object.keys(table) as (keyof Table & string)[];
}

function Switch({
  name,
  label,
  usual,
}: {
  name: string;
  label: string;
  usual: "on" | "off";
}): JSX.Element {
  return (
    <label class="tick">
      <input
        type="checkbox"
        checked={textOf(name, usual) === "on"}
        onChange={({ currentTarget }) => enter(name, currentTarget.checked ? "on" : "off")}
      />
      {label}
    </label>
  );
}

function Entry({
  name,
  label,
  usual,
  hint,
}: {
  name: string;
  label: string;
  usual?: number;
  hint?: string;
}): JSX.Element {
  const kind =
    usual === undefined ? {} : { type: "number" as const, required: true, min: 1, max: 100_000 };
  return (
    <label>
      {label}
      <input
        {...kind}
        placeholder={hint}
        value={textOf(name, usual?.toString())}
        onInput={({ currentTarget }) => enter(name, currentTarget.value)}
      />
    </label>
  );
}

/** Without a `pantry`, the description has a fault. */
export function RecipeForm({ pantry }: { pantry?: Pantry }): JSX.Element {
  const usual = usualRecipe();
  const submit = (event: Event): void => {
    event.preventDefault();
    if (pantry) void attempt(() => evolve(pantry));
  };
  return (
    <form class="panel recipe" aria-label="Settings" onSubmit={submit}>
      <div class="fields">
        <button type="submit" class="primary big" disabled={!pantry}>
          <Icon name="evolve" /> Evolve
        </button>
        <Entry name="seed" label="Seed" hint="random" />
      </div>
      <div class="fields">
        {keysOf(SWITCHES).map((name) => (
          <Switch key={name} name={name} label={SWITCHES[name]} usual="off" />
        ))}
      </div>
      <details>
        <summary>Size and search</summary>
        <div class="fields">
          {keysOf(NUMBERS).map((name) => (
            <Entry key={name} name={name} label={NUMBERS[name]} usual={usual[name]} />
          ))}
          <label>
            Fitness
            <select
              value={textOf("fitness", usual.fitness)}
              onChange={({ currentTarget }) => enter("fitness", currentTarget.value)}
            >
              <option value="published">Lead in score</option>
              <option value="skill">Wins that take skill</option>
            </select>
          </label>
        </div>
      </details>
      <details>
        <summary>Rules that follow from the game</summary>
        {pantry?.rules.map((rule) => (
          <Switch key={rule} name={rule} label={rule} usual="on" />
        ))}
      </details>
      <details>
        <summary>How many of each</summary>
        <div class="fields">
          {pantry?.groups.map((names) => (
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
