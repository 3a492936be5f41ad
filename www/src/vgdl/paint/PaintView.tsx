import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useDroppedFiles } from "../../shell/files";
import { Callout } from "../../shell/loading";
import { sentenceOf } from "../../shell/notices";
import { useUndoKeys } from "../../shell/undo";
import { CodeEditor } from "../CodeEditor";
import { openFiles } from "../files";
import { Cast } from "../Pictures";
import { Actions, Files } from "./Actions";
import { Canvas } from "./Canvas";
import { Brushes, Tools } from "./Tools";
import { Tried } from "./Tried";
import { useSketch } from "./useSketch";

export function PaintView(): JSX.Element {
  const sketch = useSketch();
  const { legend } = sketch.first;
  const [chosen, setBrush] = useState("w");
  const [{ card, fault }, rows] = [sketch.reading.value, sketch.rows.value];
  useUndoKeys(sketch);
  useDroppedFiles(openFiles);
  return (
    <div class="page">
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
          <Brushes sketch={sketch} chosen={chosen} onChoose={setBrush} />
          <Tools sketch={sketch} />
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
