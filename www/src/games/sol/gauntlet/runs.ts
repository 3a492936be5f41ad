/** Starts the visitor's runs, takes them a step further, and puts their champions in the hall. */

import { Collection } from "../../../game/collection";
import { tryOr } from "../../../shell/functions";
import { warn } from "../../../shell/notices";
import { type GauntletCard, gauntletCard, gauntletStep, givenUp, withFight } from "../engine/core";
import { today } from "./days";
import { type RunKind, type SavedRun, STORED_CHAMPIONS, savedRuns } from "./storage";

const UNPOSTED = "unposted";

export const hall = new Collection<GauntletCard>({
  storage: STORED_CHAMPIONS,
  open: gauntletCard,
  messages: {
    full: (max) => `The hall holds ${max} champions. Let one go to make room for the next.`,
    unsaved: () =>
      "This browser's storage is full or blocked, so share this champion's link to keep it.",
    removed: ({ fighter }) => `Removed ${fighter.character.name} from the hall.`,
  },
});

/** Whether the server still takes scores for this day. */
export function isOpen(day: number | undefined): boolean {
  return day !== undefined && day >= today() - 1;
}

/** Sorts the better run first. */
export function byScore({ score: a }: GauntletCard, { score: b }: GauntletCard): number {
  return b.wins - a.wins || a.losses - b.losses || a.ticks - b.ticks;
}

/** The best daily result that has yet to be posted. It outlasts its run, so a new try loses nothing. */
export function unposted(): { run: GauntletCard; replays: string[] } | undefined {
  const saved = savedRuns.get(UNPOSTED);
  const run = saved && tryOr(() => gauntletCard(saved.code), undefined);
  return run && isOpen(run.day) ? { run, replays: saved.replays } : undefined;
}

export function markPosted(): void {
  savedRuns.set(UNPOSTED, undefined);
}

/** The stored run, if there is one that can be opened. */
export function currentRun(kind: RunKind): GauntletCard | undefined {
  const code = savedRuns.get(kind)?.code;
  return code ? tryOr(() => gauntletCard(code), undefined) : undefined;
}

function save(kind: RunKind, saved: SavedRun): void {
  const run = gauntletCard(saved.code);
  const { phase, score } = run;
  const wasSaved = savedRuns.unsaved.peek().size === 0;
  savedRuns.set(kind, {
    ...saved,
    day: run.day,
    round: phase === "over" || phase === "pick" ? undefined : score.wins + 1,
  });
  if (wasSaved && savedRuns.unsaved.peek().size > 0)
    warn("This browser's storage is full or blocked, so this run lasts only until the tab closes.");
  if (phase !== "over" || score.wins === 0) return;
  hall.add([run.publicCode]);
  const waiting = unposted();
  const isBest = !waiting || waiting.run.day !== run.day || byScore(run, waiting.run) < 0;
  if (kind === "daily" && isBest) savedRuns.set(UNPOSTED, saved);
}

/** Changes the run as it is stored now, which another tab may have taken further. */
function change(kind: RunKind, changes: (saved: SavedRun) => Partial<SavedRun>): void {
  const saved = savedRuns.all.peek().get(kind);
  if (saved) save(kind, { ...saved, ...changes(saved) });
}

export function changeRun(kind: RunKind, next: (code: string) => string): void {
  change(kind, ({ code }) => ({ code: next(code) }));
}

/** A run that it replaces is given up, so its champion is not lost. */
export function startRun(kind: RunKind, code: string): void {
  const before = currentRun(kind);
  if (before && before.phase !== "over") changeRun(kind, givenUp);
  save(kind, { code, replays: [] });
}

/** `setup` names the fight, in case the run has gone on to another or has ended. */
export function saveFight(kind: RunKind, setup: string, fight: string): void {
  const saved = savedRuns.all.peek().get(kind);
  if (saved && gauntletStep(saved.code).fight === setup) savedRuns.set(kind, { ...saved, fight });
}

export function finishFight(kind: RunKind, replay: string): void {
  change(kind, ({ code, replays }) => ({
    code: withFight(code, replay),
    fight: undefined,
    replays: kind === "daily" ? [...replays, replay] : [],
  }));
}
