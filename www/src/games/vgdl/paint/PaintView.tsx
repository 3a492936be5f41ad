/** The view in which a level is painted and tried by computer players. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useDroppedFiles } from "../../../shell/files";
import { Callout } from "../../../shell/loading";
import { sentenceOf } from "../../../shell/notices";
import { useUndoKeys } from "../../../shell/undo";
import { CodeEditor } from "../CodeEditor";
import { openFiles } from "../files";
import { SpriteLegend } from "../Pictures";
import { Actions, Files } from "./Actions";
import { Canvas } from "./Canvas";
import { Playtest } from "./Playtest";
import { Brushes, Tools } from "./Tools";
import { useEditor } from "./useEditor";

export function PaintView(): JSX.Element {
  const editor = useEditor();
  const { legend } = editor.first;
  const [chosen, setBrush] = useState("w");
  const [{ card, error }, rows] = [editor.parsed.value, editor.rows.value];
  useUndoKeys(editor.history);
  useDroppedFiles(openFiles);
  return (
    <div class="page">
      <h1 class="visually-hidden">Paint a level</h1>
      <div class="row">
        <input
          aria-label="Name"
          maxLength={64}
          value={editor.name.value}
          onInput={({ currentTarget }) => {
            editor.name.value = currentTarget.value;
          }}
        />
        <Actions card={card} />
      </div>
      <div class="rules-columns">
        <div>
          <Canvas
            rows={rows}
            legend={legend}
            onPaint={(cell, starts) => editor.paint(cell, chosen, starts)}
          />
          <Brushes editor={editor} chosen={chosen} onChoose={setBrush} />
          <Tools editor={editor} />
        </div>
        <div>
          <section class="panel tried" aria-label="Computer players">
            <h2>Computers try it</h2>
            {card ? (
              <Playtest editor={editor} card={card} />
            ) : (
              <Callout>{sentenceOf(error)}</Callout>
            )}
          </section>
          <div class="panel">
            <SpriteLegend legend={legend} />
          </div>
          <section class="panel description" aria-label="Files">
            <h2>As GVGAI's files</h2>
            <CodeEditor
              label="Level"
              text={editor.text.value}
              onInput={(text) => editor.write(text)}
              errors={error ? [error] : legend.warnings}
            />
            {card && <Files card={card} />}
          </section>
        </div>
      </div>
    </div>
  );
}
