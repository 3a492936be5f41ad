import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { type CourseCard, usualRecipe } from "../../arcade/core";
import { engine } from "../../arcade/engine";
import { KeepButton } from "../../arcade/shelf";
import { share } from "../../share/sharing";
import { download, useDroppedFiles } from "../../shell/files";
import { Icon } from "../../shell/Icon";
import { Callout, Failure } from "../../shell/loading";
import { sentenceOf } from "../../shell/notices";
import { go, href, isShowing, replace, route } from "../../shell/router";
import { useUndoKeys } from "../../shell/undo";
import { useWork } from "../../shell/work";
import { Judgement } from "../Cards";
import { CodeEditor } from "../CodeEditor";
import { takeUpGame } from "../evolve/draft";
import { openFiles } from "../files";
import { Cast, SpritePicture } from "../Pictures";
import { cardOf, paintHref, playHref, shelf } from "../shelves";
import { Canvas } from "./Canvas";
import { Sketch } from "./sketch";

const MOST_SIDE = 64;
const PLAYS = 4;
/** Browsers refuse to change the address many times a second. */
const SETTLE_MILLISECONDS = 300;

/** The address follows the sketch, and one that the sketch did not write starts a new one. */
function useSketch(): Sketch {
  const code = route.value.query.get("level");
  const own = useRef<{ sketch: Sketch; codes: Set<string | null> } | undefined>(undefined);
  if (!own.current?.codes.has(code))
    own.current = { sketch: new Sketch(cardOf(code)), codes: new Set([code]) };
  const { sketch, codes } = own.current;
  const { card } = sketch.reading.value;
  useEffect(() => {
    if (!card) return;
    const timer = setTimeout(() => {
      codes.add(card.code);
      if (isShowing("vgdl-level")) replace(paintHref(card));
    }, SETTLE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [card?.code]);
  return sketch;
}

export function PaintView(): JSX.Element {
  const sketch = useSketch();
  const { legend } = sketch.first;
  const [chosen, setBrush] = useState("w");
  const [{ card, fault }, rows] = [sketch.reading.value, sketch.rows.value];
  const brushes = new Map([[sketch.blank, []], ...legend.symbols]);
  useUndoKeys(sketch);
  useDroppedFiles(openFiles);
  return (
    <div class="page painter">
      <h1 class="unseen">Paint a level</h1>
      <div class="row">
        <input
          aria-label="Name"
          maxLength={64}
          value={sketch.name.value}
          onInput={({ currentTarget }) => {
            sketch.name.value = currentTarget.value;
          }}
        />
        <Actions card={card} />
      </div>
      <div class="rules-columns">
        <div>
          <Canvas
            rows={rows}
            legend={legend}
            onPaint={(cell, starts) => sketch.paint(cell, chosen, starts)}
          />
          <fieldset class="row brushes" aria-label="Brushes">
            {[...brushes].map(([character, types]) => (
              <button
                key={character}
                type="button"
                aria-pressed={character === chosen}
                onClick={() => setBrush(character)}
              >
                <SpritePicture types={types} legend={legend} />
                {types
                  .map((of) => legend.cast[of])
                  .filter((each) => each?.part !== "scenery")
                  .map((each) => each?.name)
                  .join(", ") || "empty"}
              </button>
            ))}
          </fieldset>
          <div class="row">
            <button
              type="button"
              disabled={sketch.past.value.length === 0}
              onClick={() => sketch.undo()}
            >
              Undo
            </button>
            <button
              type="button"
              disabled={sketch.future.value.length === 0}
              onClick={() => sketch.redo()}
            >
              Redo
            </button>
            <Size sketch={sketch} axis="columns" count={rows[0]?.length ?? 0} />
            <Size sketch={sketch} axis="rows" count={rows.length} />
          </div>
        </div>
        <div>
          <section class="panel tried" aria-label="Computer players">
            <h2>Computers try it</h2>
            {card ? <Tried sketch={sketch} card={card} /> : <Callout>{sentenceOf(fault)}</Callout>}
          </section>
          <div class="panel">
            <Cast legend={legend} />
          </div>
          <section class="panel description" aria-label="Files">
            <h2>As GVGAI's files</h2>
            <CodeEditor
              label="Level"
              text={sketch.text.value}
              onInput={(text) => sketch.write(text)}
              faults={fault ? [fault] : legend.warnings}
            />
            {card && <Files card={card} />}
          </section>
        </div>
      </div>
    </div>
  );
}

function Size({
  sketch,
  axis,
  count,
}: {
  sketch: Sketch;
  axis: "columns" | "rows";
  count: number;
}): JSX.Element {
  return (
    <span class="row stepper">
      <button
        type="button"
        aria-label={`Fewer ${axis}`}
        disabled={count <= 1}
        onClick={() => sketch.resize(axis, -1)}
      >
        −
      </button>
      {`${count} ${axis}`}
      <button
        type="button"
        aria-label={`More ${axis}`}
        disabled={count >= MOST_SIDE}
        onClick={() => sketch.resize(axis, 1)}
      >
        +
      </button>
    </span>
  );
}

function Actions({ card }: { card?: CourseCard }): JSX.Element {
  const leave = (target: (card: CourseCard) => string): void => {
    if (!card) return;
    // So that Back comes to the very last stroke.
    history.replaceState(null, "", paintHref(card));
    go(target(card));
  };
  const evolve = ({ course }: CourseCard): string => {
    takeUpGame({ ...course, name: course.name.replace(/ \d+$|_lvl\d+$/, "") });
    return href("vgdl");
  };
  return (
    <>
      <button type="button" class="primary" disabled={!card} onClick={() => leave(playHref)}>
        <Icon name="play" /> Play
      </button>
      <button
        type="button"
        disabled={!card}
        onClick={() =>
          card &&
          share({
            title: `Share ${card.course.name}`,
            about: "It holds the game and the level.",
            code: card.code,
          })
        }
      >
        <Icon name="share" /> Share
      </button>
      <KeepButton shelf={shelf} code={card?.code ?? ""} />
      <button type="button" disabled={!card} onClick={() => leave(evolve)}>
        <Icon name="evolve" /> Edit the game, or evolve more
      </button>
    </>
  );
}

function Files({ card: { course, fileStem } }: { card: CourseCard }): JSX.Element {
  const files = {
    level: { name: `${fileStem}_lvl0.txt`, text: `${course.level}\n` },
    game: { name: `${fileStem}.txt`, text: course.description },
  };
  return (
    <div class="row">
      {Object.entries(files).map(([kind, file]) => (
        <button key={kind} type="button" onClick={() => download(file)}>
          <Icon name="download" /> {`Save the ${kind}`}
        </button>
      ))}
    </div>
  );
}

function Tried({ sketch, card }: { sketch: Sketch; card: CourseCard }): JSX.Element {
  const { description, level } = card.course;
  const trial = useMemo(
    () => ({
      description,
      levels: [[level, 1] as [string, number]],
      plays: PLAYS,
      steps: usualRecipe().steps,
    }),
    [description, level],
  );
  const [settled, setSettled] = useState(trial);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(trial), SETTLE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [trial]);
  const { output, failure, retry } = useWork(
    engine,
    "tryLevels",
    settled === trial ? trial : undefined,
  );
  const [verdict] = (settled === trial && output?.verdicts) || [];
  useEffect(() => void (verdict?.proof && sketch.prove(level, verdict.proof)), [verdict]);
  if (failure) return <Failure cause={failure} retry={retry} />;
  if (!verdict) return <progress value={output?.done ?? 0} aria-label="Progress" />;
  // A win that came with the level stands, whether or not these few plays find one.
  return <Judgement card={card} verdict={{ ...verdict, proof: card.course.proof }} />;
}
