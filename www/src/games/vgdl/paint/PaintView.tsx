/** The view in which a level is painted and tried by computer players. */

import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { useDroppedFiles } from "../../../shell/files";
import { Callout } from "../../../shell/loading";
import { sentenceOf } from "../../../shell/notices";
import { isShowing, replace, route } from "../../../shell/router";
import { useUndoKeys } from "../../../shell/undo";
import { useTimeout } from "../../../shell/useTimeout";
import { CodeEditor } from "../CodeEditor";
import { cardOf, paintHref } from "../collection";
import { openFiles } from "../files";
import { SpriteLegend } from "../Pictures";
import { Actions, Files } from "./Actions";
import { Canvas } from "./Canvas";
import { type Cell, LevelEditor } from "./editor";
import { PlaytestResult } from "./PlaytestResult";
import { Brushes, Tools } from "./Tools";

/** Browsers refuse to change the address many times a second. */
const SETTLE_MILLISECONDS = 300;

/** The address follows the editor, and an address that it did not write starts a new editor. */
function useEditor(): LevelEditor {
  const code = route.value.query.get("level");
  const own = useRef<{ editor: LevelEditor; codes: Set<string | null> } | undefined>(undefined);
  if (!own.current?.codes.has(code))
    own.current = { editor: new LevelEditor(cardOf(code)), codes: new Set([code]) };
  const { editor, codes } = own.current;
  const { card } = editor.parsed.value;
  const writeAddress = (): void => {
    if (!card) return;
    codes.add(card.code);
    if (isShowing("vgdl-level")) replace(paintHref(card));
  };
  useTimeout(writeAddress, SETTLE_MILLISECONDS, [card?.code]);
  return editor;
}

export function PaintView(): JSX.Element {
  const editor = useEditor();
  const { legend } = editor.original;
  const [brush, setBrush] = useState("w");
  const [{ card, error }, rows] = [editor.parsed.value, editor.rows.value];
  const paint = (cell: Cell, startsStroke: boolean) => editor.paint(cell, brush, startsStroke);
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
      <div class="two-columns">
        <div>
          <Canvas rows={rows} legend={legend} onPaint={paint} />
          <Brushes editor={editor} chosen={brush} onChoose={setBrush} />
          <Tools editor={editor} />
        </div>
        <div>
          <section class="panel playtest" aria-label="Computer players">
            <h2>Computers try it</h2>
            {card && <PlaytestResult editor={editor} card={card} />}
            {!card && <Callout>{sentenceOf(error)}</Callout>}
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
