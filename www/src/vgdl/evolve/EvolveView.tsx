import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { courseCard, type Legend, legendOf, type Pantry, pantryOf } from "../../arcade/core";
import { engine } from "../../arcade/engine";
import { PoolNote } from "../../engine/PoolNote";
import { FileButton, useDroppedFiles } from "../../shell/files";
import { Icon } from "../../shell/Icon";
import { attempt, messageOf } from "../../shell/notices";
import { go } from "../../shell/router";
import { CodeEditor } from "../CodeEditor";
import { openFiles } from "../files";
import { Cast } from "../Pictures";
import { facts, paintHref } from "../shelves";
import { draft, editGame, takeUpGame } from "./draft";
import { RecipeForm } from "./RecipeForm";
import { Progress, Results } from "./Results";
import { latest } from "./run";

function read(description: string): { legend?: Legend; pantry?: Pantry; faults: string[] } {
  try {
    const legend = legendOf(description);
    return { legend, pantry: pantryOf(description), faults: legend.warnings };
  } catch (error) {
    return { faults: [messageOf(error)] };
  }
}

export function EvolveView(): JSX.Element {
  const { description } = draft();
  const { legend, pantry, faults } = useMemo(() => read(description), [description]);
  const { run } = latest;
  useDroppedFiles(openFiles);
  const paint = (level: string): void =>
    go(paintHref(courseCard({ name: "My level", description, level, proof: null })));
  return (
    <div class="page">
      <header class="page-head">
        <div>
          <h1>Evolve levels</h1>
          <p>
            A solver turns rules into levels. The rules evolve until a strong player does better
            than a weak one.
          </p>
        </div>
      </header>
      <PoolNote of={engine} />
      <fieldset class="row presets" aria-label="Games">
        {facts().presets.map(({ course }) => (
          <button
            key={course.name}
            type="button"
            aria-pressed={course.description === description}
            onClick={() => takeUpGame(course)}
          >
            {course.name}
          </button>
        ))}
        <FileButton onFiles={openFiles}>Load files</FileButton>
      </fieldset>
      <div class="rules-columns">
        <div>
          <RecipeForm pantry={pantry} />
          {run && <Progress run={run} />}
          {!run && legend && (
            <div class="panel">
              <Cast legend={legend} />
            </div>
          )}
        </div>
        <section class="panel description" aria-label="The game">
          <header class="row">
            <h2>The game, in VGDL</h2>
            <button
              type="button"
              disabled={!pantry}
              onClick={() => attempt(() => pantry && paint(pantry.bareLevel))}
            >
              <Icon name="edit" /> Paint a level
            </button>
          </header>
          <CodeEditor label="Description" text={description} onInput={editGame} faults={faults} />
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
