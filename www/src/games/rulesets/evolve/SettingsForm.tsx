/** The form that starts a run of either genre. */

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Controller, Genre } from "../../../arcade/core";
import { freshSeed } from "../../../core";
import { Icon } from "../../../shell/Icon";
import { useFieldText } from "../../../shell/text-field";
import { genreInfo } from "../collection";
import { GENRES } from "../genres";
import { type RulesetRun, startRun } from "./run";

export function SettingsForm({ genre, last }: { genre: Genre; last?: RulesetRun }): JSX.Element {
  const start = (event: Event & { currentTarget: HTMLFormElement }): void => {
    event.preventDefault();
    const text = (name: string): string =>
      String(new FormData(event.currentTarget).get(name) ?? "").trim();
    startRun({
      game: genre,
      objective: text("objective"),
      controller: (text("controller") || "rules") as Controller,
      generations: Number(text("generations")),
      seed: text("seed") || String(freshSeed()),
    });
  };
  const {
    objective,
    controller,
    generations = genreInfo(genre).usualGenerations,
  } = useMemo(() => last?.settings, []) ?? {};
  const objectiveField = useFieldText<HTMLSelectElement>(objective ?? "combined");
  const controllerField = useFieldText<HTMLSelectElement>(controller ?? "rules");
  const option = (value: string, label: string): JSX.Element => (
    <option key={value} value={value}>
      {label}
    </option>
  );
  return (
    <form class="panel run-form" aria-label="Settings" onSubmit={start}>
      <button type="submit" class="primary big">
        <Icon name="evolve" /> Evolve
      </button>
      <label>
        For
        <select name="objective" ref={objectiveField}>
          {option("combined", "All four metrics")}
          {option("pareto", "The Pareto front")}
          {GENRES[genre].metrics.slice(0, 4).map(({ key, name }) => option(key, name))}
        </select>
      </label>
      {genre === "chase" && (
        <label>
          Played by
          <select name="controller" ref={controllerField}>
            {option("rules", "Rules")}
            {option("neural", "Networks (minutes)")}
          </select>
        </label>
      )}
      <label>
        Generations
        <input
          name="generations"
          type="number"
          required
          min={1}
          max={10_000}
          defaultValue={generations}
        />
      </label>
      <label>
        Seed
        <input name="seed" inputMode="numeric" placeholder="random" />
      </label>
    </form>
  );
}
