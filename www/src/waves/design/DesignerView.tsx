import type { JSX } from "preact";
import { useCallback, useEffect, useMemo, useState } from "preact/hooks";
import { openMission } from "../../arcade/core";
import { engine } from "../../arcade/engine";
import { PoolNote } from "../../engine/PoolNote";
import { FileButton, useDroppedFiles } from "../../shell/files";
import { Icon } from "../../shell/Icon";
import { Callout } from "../../shell/loading";
import { sentenceOf } from "../../shell/notices";
import { go, href, route } from "../../shell/router";
import { useUndoKeys } from "../../shell/undo";
import { MEASURES } from "../look";
import { Actions, defendHref } from "../missions/Actions";
import { readMissions, usualMission } from "../missions/shelf";
import { Bestiary, WavePicture } from "../Pictures";
import { Controls } from "./Controls";
import { CurveEditor } from "./CurveEditor";
import { Desk } from "./desk";
import { WaveDialog } from "./WaveDialog";

/** Browsers limit how often an address may change. */
const ADDRESS_MILLISECONDS = 350;

/** It outlasts the view, so that playing a mission and coming back loses nothing. */
let lastDesk: Desk | undefined;

function deskFor(query: URLSearchParams): Desk {
  const [code, lender] = [query.get("mission"), query.get("formula")];
  const card = code ? openMission(code) : undefined;
  if (card && card.code !== lastDesk?.code.peek()) lastDesk?.open(card);
  lastDesk ??= new Desk(card ?? usualMission());
  if (lender) lastDesk.redesign({ formula: openMission(lender).design.formula });
  return lastDesk;
}

/** Puts the mission in the address, so that a reload keeps it. */
function remember(code: string | undefined): void {
  if (code && route.peek().view === "waves")
    history.replaceState(null, "", href("waves", { mission: code }));
}

export function DesignerView(): JSX.Element {
  const { query } = route.value;
  const desk = useMemo(() => deskFor(query), [query]);
  const [opened, setOpened] = useState<number>();
  const code = desk.code.value;
  useEffect(() => {
    const timer = setTimeout(() => remember(code), ADDRESS_MILLISECONDS);
    // At once for whatever may lead away, or Back would bring an earlier mission.
    const ending = new AbortController();
    addEventListener("click", () => remember(code), { capture: true, signal: ending.signal });
    return () => {
      clearTimeout(timer);
      ending.abort();
    };
  }, [code]);
  useUndoKeys(desk);
  const openFiles = useCallback(
    async (files: File[]): Promise<void> => {
      for (const card of await readMissions(files)) desk.open(card);
    },
    [desk],
  );
  useDroppedFiles(openFiles);

  const { name, waves } = desk.draft.value;
  const rename = (field: HTMLInputElement): void => {
    field.value = field.value.replace(/[\p{Cc}\p{Surrogate}]/gu, " ").trim() || name;
    desk.rename(field.value);
  };
  return (
    <div class="page designer" aria-busy={desk.busy.value}>
      <header class="page-head">
        <div>
          <h1>Design a mission</h1>
          <p>Drag the curves, and the waves evolve to follow them.</p>
        </div>
        <div class="row">
          <input
            aria-label="Name"
            key={name}
            defaultValue={name}
            maxLength={64}
            onChange={({ currentTarget }) => rename(currentTarget)}
          />
          <button
            type="button"
            class="primary"
            disabled={!code}
            onClick={() => code && go(defendHref(code))}
          >
            <Icon name="play" /> Play
          </button>
          <Actions code={code} />
          <FileButton onFiles={openFiles}>Open</FileButton>
        </div>
      </header>
      <PoolNote of={engine} />
      {desk.failure.value && (
        <Callout>
          <span>{sentenceOf(desk.failure.value)}</span>
          <button type="button" onClick={() => desk.catchUp()}>
            Try again
          </button>
        </Callout>
      )}
      <div class="dashboard">
        {MEASURES.map((measure) => (
          <CurveEditor key={measure} desk={desk} measure={measure} />
        ))}
      </div>
      <p class="aside curve-key">
        <span>● what a wave achieves</span>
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
          ? `${report.difficulty.toFixed(2)} hard, ${report.intensity.toFixed(2)} intense`
          : "…"}
      </small>
    </button>
  );
}
