/** The view in which a mission is designed by its target curves. */

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { openMission } from "../../../arcade/core";
import { PoolNote } from "../../../engine/PoolNote";
import { Button } from "../../../shell/buttons";
import { FileButton, useDroppedFiles } from "../../../shell/files";
import { plural } from "../../../shell/format";
import { Header } from "../../../shell/layout";
import { Failure } from "../../../shell/loading";
import { notify } from "../../../shell/notices";
import { go, href, route } from "../../../shell/router";
import { cleanName, useFieldText } from "../../../shell/text-field";
import { useUndoKeys } from "../../../shell/undo";
import { MEASURES } from "../appearance";
import { engine } from "../engine";
import { Actions, defendHref } from "../missions/Actions";
import { collection } from "../missions/collection";
import { EnemyList, WavePicture } from "../Pictures";
import { Controls } from "./Controls";
import { CurveEditor } from "./CurveEditor";
import { missionEditor } from "./draft";
import { achieved, isPinned, type MissionEditor, type WaveProps } from "./editor";
import { WaveDialog } from "./WaveDialog";

/** Applies the address's mission or formula, and removes it so that Back cannot apply it again. */
function editorFor(query: URLSearchParams): MissionEditor {
  const editor = missionEditor();
  const [code, formulaMission] = [query.get("mission"), query.get("formula")];
  const card = code ? openMission(code) : undefined;
  if (card && card.code !== editor.code.peek()) {
    editor.open(card);
    notify("This takes the place of the mission that you were designing.", () => editor.undo());
  }
  if (formulaMission) editor.redesign({ formula: openMission(formulaMission).design.formula });
  history.replaceState(null, "", href("waves"));
  return editor;
}

async function openFiles(files: File[]): Promise<void> {
  for (const card of await collection.read(files)) missionEditor().open(card);
}

export function DesignerView(): JSX.Element {
  const { query } = route.value;
  const editor = useMemo(() => editorFor(query), [query]);
  const [opened, setOpened] = useState<number>();
  const code = editor.stale.value.length > 0 ? undefined : editor.code.value;
  useUndoKeys(editor);
  useDroppedFiles(openFiles);

  const { name, waves } = editor.draft.value;
  const play = (): void => go(defendHref(editor.code.peek()));
  const nameField = useFieldText(name);
  return (
    <div class="page wave-designer" aria-busy={editor.isActive}>
      <Header
        title="Design a mission"
        about="Drag the curves, and the waves evolve to follow them."
      >
        <input
          aria-label="Name"
          ref={nameField}
          maxLength={64}
          onChange={({ currentTarget }) => editor.rename(cleanName(currentTarget, name))}
        />
        <Button class="primary" icon="play" label="Play" disabled={!code} onClick={play} />
        <Actions code={code} />
        <FileButton onFiles={openFiles}>Open</FileButton>
      </Header>
      <PoolNote of={engine} />
      <Failure cause={editor.failure} retry={() => editor.update()} />
      <div class="dashboard">
        {MEASURES.map((measure) => (
          <CurveEditor key={measure} editor={editor} measure={measure} />
        ))}
      </div>
      <p class="aside curve-key">
        <span>● a wave by the formula</span>
        <span>✕ the share of the fort that computer players lose to it</span>
        <span class="flag">◌ the nearest, where no wave can meet the target</span>
        <span>Press the chart to add a point, and a point twice to remove it.</span>
      </p>
      <Controls editor={editor} />
      <div class="wave-cards">
        {waves.map((_, index) => (
          <WaveCard key={index} editor={editor} index={index} onOpen={() => setOpened(index)} />
        ))}
      </div>
      {!code && (
        <p class="evolving row" role="status">
          {`${plural(editor.stale.value.length, "wave")} still to evolve.`}
          <Button icon="stop" label="Stop" onClick={() => editor.acceptWaves()} />
        </p>
      )}
      <EnemyList />
      <p class="aside">
        The enemies, the measures and the method are by Nordengren (Lund University, 2018).
      </p>
      {opened !== undefined && opened < waves.length && (
        <WaveDialog editor={editor} index={opened} onClose={() => setOpened(undefined)} />
      )}
    </div>
  );
}

function WaveCard({ editor, index, onOpen }: WaveProps & { onOpen: () => void }): JSX.Element {
  const { design, waves } = editor.draft.value;
  const [wave = [], report] = [waves[index], editor.reports.value[index]];
  const picture = useMemo(() => <WavePicture wave={wave} />, [wave]);
  return (
    <button type="button" class="wave-card" onClick={onOpen}>
      <span>
        Wave {index + 1}
        {isPinned(design, index) && <small> by hand</small>}
        {report?.nearest && <small class="flag"> out of reach</small>}
        {design.constrained && Boolean(report?.penalty) && (
          <small class="flag"> breaks a constraint</small>
        )}
      </span>
      {picture}
      <small>
        {report
          ? `${achieved(report, design).difficulty.toFixed(2)} hard, ${report.intensity.toFixed(2)} intense`
          : "…"}
      </small>
    </button>
  );
}
