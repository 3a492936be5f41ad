/** The view in which a stage is edited and measured. */

import type { JSX } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { PoolNote } from "../../../engine/PoolNote";
import { Button, LinkButton } from "../../../shell/buttons";
import { useDroppedFiles } from "../../../shell/files";
import { Header } from "../../../shell/layout";
import { Callout } from "../../../shell/loading";
import { sentenceOf } from "../../../shell/notices";
import { href, isShowing, replace, route } from "../../../shell/router";
import { UndoButtons, useUndoKeys } from "../../../shell/undo";
import { stageOf } from "../arena/lineup";
import { engine } from "../engine/engine";
import { loadStages, playHref, saveStage, shareStage } from "./actions";
import { cardOfDraft, drafts, newDraftId } from "./drafts";
import { StageEditor } from "./editor";
import { StageCanvas } from "./StageCanvas";
import { StageReport } from "./StageReport";
import { StageTools } from "./StageTools";

/** The editor is kept while the visitor tries the stage in the arena, so Undo still works. */
let latest: StageEditor | undefined;

/** The address names a stored draft, or else a stage to make one from. */
function editorFor(query: URLSearchParams): StageEditor {
  const [id, from] = [query.get("draft"), query.get("from")];
  if (latest?.id === id && !latest.isBehind) return latest;
  if (id === null) {
    const { stage } = stageOf(from);
    latest = new StageEditor(newDraftId(), from ? stage : { ...stage, name: "My stage" });
  } else {
    const stored = drafts.peek().get(id);
    if (!stored) throw new Error("this browser has no such stage; ask for a link from Share");
    latest = new StageEditor(id, stored.stage);
  }
  return latest;
}

export function StageEditView(): JSX.Element {
  const { query } = route.value;
  const editor = useMemo(() => editorFor(query), [query]);
  const draft = editor.committed.value;
  const [card, isStored] = [cardOfDraft(draft), drafts.value.has(editor.id)];
  useLayoutEffect(() => {
    if (isStored && isShowing("stage")) replace(href("stage", { draft: editor.id }));
  }, [editor, isStored]);
  useUndoKeys(editor.history);
  useDroppedFiles(loadStages);
  return (
    <div class="page">
      <Header title={draft.stage.name}>
        {card ? (
          <LinkButton class="primary" icon="play" label="Play" href={playHref(card)} />
        ) : (
          <Button class="primary" icon="play" label="Play" disabled />
        )}
        <UndoButtons history={editor.history} />
        <Button
          icon="share"
          label="Share"
          disabled={!card}
          onClick={() => card && shareStage(card)}
        />
        <Button icon="download" label="Save file" onClick={() => saveStage(draft.stage)} />
      </Header>
      <PoolNote of={engine} />
      <div class="stage-editor">
        <div>
          <StageCanvas editor={editor} />
          <Problem editor={editor} />
        </div>
        <div>
          <StageTools editor={editor} />
          <StageReport code={draft.code} />
        </div>
      </div>
    </div>
  );
}

function Problem({ editor }: { editor: StageEditor }): JSX.Element | null {
  const { problem } = editor.shown.value;
  if (!problem) return null;
  return <Callout kind="status">{sentenceOf(problem)} Your work is kept.</Callout>;
}
