/** The view in which a game is described and its levels are evolved. */

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import {
  type GeneratorOptions,
  generatorOptions,
  type Legend,
  legendOf,
  levelCard,
} from "../../../arcade/core";
import { PoolNote } from "../../../engine/PoolNote";
import { Button } from "../../../shell/buttons";
import { FileButton, useDroppedFiles } from "../../../shell/files";
import { Header } from "../../../shell/layout";
import { attempt, messageOf } from "../../../shell/notices";
import { go } from "../../../shell/router";
import { CodeEditor } from "../CodeEditor";
import { facts, paintHref } from "../collection";
import { engine } from "../engine";
import { openFiles } from "../files";
import { SpriteLegend } from "../Pictures";
import { draft, editGame, openInEditor } from "./draft";
import { Progress, Results } from "./Results";
import { latestRun } from "./run";
import { SettingsForm } from "./SettingsForm";

type Parsed = { legend?: Legend; options?: GeneratorOptions; errors: string[] };

function parse(description: string): Parsed {
  try {
    const legend = legendOf(description);
    return { legend, options: generatorOptions(description), errors: legend.warnings };
  } catch (error) {
    return { errors: [messageOf(error)] };
  }
}

export function EvolveView(): JSX.Element {
  const { description } = draft();
  const { legend, options, errors } = useMemo(() => parse(description), [description]);
  const { run } = latestRun;
  useDroppedFiles(openFiles);
  const paint = (level: string): void =>
    go(paintHref(levelCard({ name: "My level", description, level, proof: null })));
  return (
    <div class="page">
      <Header
        title="Evolve levels"
        about="A solver turns rules into levels. The rules evolve until a strong player does better than a weak one."
      />
      <PoolNote of={engine} />
      <fieldset class="row presets" aria-label="Games">
        {facts().presets.map(({ level }) => (
          <Button
            key={level.name}
            label={level.name}
            aria-pressed={level.description === description}
            onClick={() => openInEditor(level)}
          />
        ))}
        <FileButton onFiles={openFiles}>Load files</FileButton>
      </fieldset>
      <div class="two-columns">
        <div>
          <SettingsForm options={options} />
          {run && <Progress run={run} />}
          {!run && legend && (
            <div class="panel">
              <SpriteLegend legend={legend} />
            </div>
          )}
        </div>
        <section class="panel description" aria-label="The game">
          <header class="row">
            <h2>The game, in VGDL</h2>
            <Button
              icon="edit"
              label="Paint a level"
              disabled={!options}
              onClick={() => attempt(() => options && paint(options.bareLevel))}
            />
          </header>
          <CodeEditor label="Description" text={description} onInput={editGame} errors={errors} />
        </section>
      </div>
      {run && <Results run={run} />}
      <p class="aside">
        VGDL is by Tom Schaul, and is played here as GVGAI plays it. The method is by Xenija
        Neufeld, and the solver is clingo.
      </p>
    </div>
  );
}
