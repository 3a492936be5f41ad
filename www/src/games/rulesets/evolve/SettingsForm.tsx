/** The form that starts a run of either genre. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Controller, Genre } from "../../../arcade/core";
import { freshSeed } from "../../../core";
import { Button } from "../../../shell/buttons";
import { Select, TextField } from "../../../shell/fields";
import { genreInfo } from "../collection";
import { GENRES } from "../genres";
import { type RulesetRun, startRun } from "./run";

const OBJECTIVES = { combined: "All four metrics", pareto: "The Pareto front" };
const CONTROLLERS = { rules: "Rules", neural: "Networks (minutes)" };
const GENERATIONS = { label: "Generations", type: "number", required: true, min: 1, max: 10_000 };
const SEED = { label: "Seed", inputMode: "numeric", placeholder: "random" } as const;

export function SettingsForm({ genre, last }: { genre: Genre; last?: RulesetRun }): JSX.Element {
  const [objective, setObjective] = useState(last?.settings.objective ?? "combined");
  const [controller, setController] = useState(last?.settings.controller ?? "rules");
  const initialGenerations = last?.settings.generations ?? genreInfo(genre).defaultGenerations;
  const [generations, setGenerations] = useState(String(initialGenerations));
  const [seedText, setSeedText] = useState("");
  const start = (event: Event): void => {
    event.preventDefault();
    const seed = seedText.trim() || String(freshSeed());
    startRun({ game: genre, objective, controller, generations: Number(generations), seed });
  };
  const metrics = GENRES[genre].metrics.slice(0, 4).map(({ key, name }) => [key, name]);
  const objectives: Record<string, string> = { ...OBJECTIVES, ...Object.fromEntries(metrics) };
  return (
    <form class="panel run-form" aria-label="Settings" onSubmit={start}>
      <Button type="submit" class="primary big" icon="evolve" label="Evolve" />
      <Select label="For" options={objectives} value={objective} onChange={setObjective} />
      {genre === "chase" && (
        <Select<Controller>
          label="Played by"
          options={CONTROLLERS}
          value={controller}
          onChange={setController}
        />
      )}
      <TextField {...GENERATIONS} value={generations} onChange={setGenerations} />
      <TextField {...SEED} value={seedText} onChange={setSeedText} />
    </form>
  );
}
