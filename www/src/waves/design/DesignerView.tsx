import type { JSX } from "preact";
import { useCallback, useMemo, useState } from "preact/hooks";
import { openMission } from "../../arcade/core";
import { engine } from "../../arcade/engine";
import { PoolNote } from "../../engine/PoolNote";
import { FileButton, useDroppedFiles } from "../../shell/files";
import { plural } from "../../shell/format";
import { Icon } from "../../shell/Icon";
import { Failure } from "../../shell/loading";
import { tell } from "../../shell/notices";
import { go, href, route } from "../../shell/router";
import { nameIn, useShown } from "../../shell/shown";
import { useUndoKeys } from "../../shell/undo";
import { MEASURES } from "../look";
import { Actions, defendHref } from "../missions/Actions";
import { shelf } from "../missions/shelf";
import { Bestiary, WavePicture } from "../Pictures";
import { Controls } from "./Controls";
import { CurveEditor } from "./CurveEditor";
import { achieved, type Desk } from "./desk";
import { WaveDialog } from "./WaveDialog";
import { theDesk } from "./workshop";

/** Takes what the address brings, once: if it stayed there, Back would undo later changes. */
function deskFor(query: URLSearchParams): Desk {
  const [desk, code, lender] = [theDesk(), query.get("mission"), query.get("formula")];
  const card = code ? openMission(code) : undefined;
  if (card && card.code !== desk.code.peek()) {
    desk.open(card);
    tell("This takes the place of the mission that you were designing.", () => desk.undo());
  }
  if (lender) desk.redesign({ formula: openMission(lender).design.formula });
  history.replaceState(null, "", href("waves"));
  return desk;
}

export function DesignerView(): JSX.Element {
  const { query } = route.value;
  const desk = useMemo(() => deskFor(query), [query]);
  const [opened, setOpened] = useState<number>();
  const code = desk.stale.value.length > 0 ? undefined : desk.code.value;
  useUndoKeys(desk);
  const openFiles = useCallback(
    async (files: File[]): Promise<void> => {
      for (const card of await shelf.read(files)) desk.open(card);
    },
    [desk],
  );
  useDroppedFiles(openFiles);

  const { name, waves } = desk.draft.value;
  const nameField = useShown(name);
  return (
    <div class="page wave-designer" aria-busy={desk.busy.value && !desk.failure.value}>
      <header class="page-head">
        <div>
          <h1>Design a mission</h1>
          <p>Drag the curves, and the waves evolve to follow them.</p>
        </div>
        <div class="row">
          <input
            aria-label="Name"
            ref={nameField}
            maxLength={64}
            onChange={({ currentTarget }) => desk.rename(nameIn(currentTarget, name))}
          />
          <button
            type="button"
            class="primary"
            disabled={!code}
            onClick={() => go(defendHref(desk.code.peek()))}
          >
            <Icon name="play" /> Play
          </button>
          <Actions code={code} />
          <FileButton onFiles={openFiles}>Open</FileButton>
        </div>
      </header>
      <PoolNote of={engine} />
      <Failure cause={desk.failure.value} retry={() => desk.catchUp()} />
      <div class="dashboard">
        {MEASURES.map((measure) => (
          <CurveEditor key={measure} desk={desk} measure={measure} />
        ))}
      </div>
      <p class="aside curve-key">
        <span>● a wave by the formula</span>
        <span>✕ the share of the fort that computer players lose to it</span>
        <span class="flag">◌ the nearest, where no wave can meet the target</span>
        <span>Press the chart to add a point, and a point twice to remove it.</span>
      </p>
      <Controls desk={desk} />
      <div class="wave-cards">
        {waves.map((_, index) => (
          <WaveCard key={index} desk={desk} index={index} onOpen={() => setOpened(index)} />
        ))}
      </div>
      {!code && (
        <p class="evolving row" role="status">
          {`${plural(desk.stale.value.length, "wave")} still to evolve.`}
          <button type="button" onClick={() => desk.stop()}>
            <Icon name="stop" /> Stop
          </button>
        </p>
      )}
      <Bestiary />
      <p class="aside">
        The enemies, the measures and the method are by Nordengren (Lund University, 2018).
      </p>
      {opened !== undefined && opened < waves.length && (
        <WaveDialog desk={desk} index={opened} onClose={() => setOpened(undefined)} />
      )}
    </div>
  );
}

function WaveCard({
  desk,
  index,
  onOpen,
}: {
  desk: Desk;
  index: number;
  onOpen: () => void;
}): JSX.Element {
  const { design, waves } = desk.draft.value;
  const [wave = [], report] = [waves[index], desk.reports.value[index]];
  const picture = useMemo(() => <WavePicture wave={wave} />, [wave]);
  return (
    <button type="button" class="wave-card" onClick={onOpen}>
      <span>
        Wave {index + 1}
        {design.pinned.includes(index + 1) && <small> by hand</small>}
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
