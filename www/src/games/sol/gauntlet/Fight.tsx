/** One fight of a run. It is saved as it goes, so a closed tab loses at most a moment of it. */

import { effect } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { type Card, openLink } from "../../../core";
import { ControlsButton } from "../../../play/ControlsButton";
import { linkHref } from "../../../share/sharing";
import { Button, LinkButton } from "../../../shell/buttons";
import { tryOr } from "../../../shell/functions";
import { attempt } from "../../../shell/notices";
import { href } from "../../../shell/router";
import type { Lineup, SeatIndex } from "../arena/lineup";
import { MatchScreen } from "../arena/MatchScreen";
import { MatchSummary } from "../arena/MatchSummary";
import { useRecord } from "../arena/record";
import { MatchSession } from "../arena/session";
import type { GauntletCard, GauntletStep } from "../engine/core";
import { GiveUp } from "./GiveUp";
import { Progress } from "./results";
import { finishFight, saveFight } from "./runs";
import { type RunKind, savedRuns } from "./storage";

/** A browser that is killed gives no warning. */
const SAVE_MILLISECONDS = 5000;

/** `fighter` has the run's own order of buttons. */
function sessionFrom(replay: string, fighter: Card): MatchSession {
  const opened = openLink(replay);
  if (opened.kind !== "replay") throw new Error("the saved fight is damaged");
  const lineup: Lineup = [
    { card: fighter, controller: "person" },
    { card: opened.cards[1], controller: opened.computers[1] ?? "dummy" },
  ];
  return new MatchSession(lineup, opened.stage, "match", opened);
}

interface Props {
  kind: RunKind;
  /** The run as it was when this fight was next, and as it is now. */
  step: GauntletStep;
  now: GauntletCard;
  /** Whether it starts paused, as it does for a player who has just come back. */
  waits: boolean;
  /** They are called when the fight ends, and when the player leaves its summary. */
  onOver(): void;
  onDone(): void;
}

export function Fight({ kind, step, now, waits, onOver, onDone }: Props): JSX.Element {
  const session = useMemo(() => {
    const [left, { fighter }] = [savedRuns.all.peek().get(kind)?.fight, step.run];
    const resumed = left ? tryOr(() => sessionFrom(left, fighter), undefined) : undefined;
    const session = resumed ?? sessionFrom(step.fight ?? "", fighter);
    session.paused.value = waits;
    return session;
  }, []);
  useRecord(session);
  useLayoutEffect(() => {
    let savedTicks = session.ticks;
    const save = (): void => {
      if (session.over.peek() || session.ticks === savedTicks) return;
      savedTicks = session.ticks;
      saveFight(kind, step.fight ?? "", session.replayCode());
    };
    const timer = setInterval(save, SAVE_MILLISECONDS);
    addEventListener("pagehide", save);
    const stopWatching = effect(() => {
      if (session.paused.value) queueMicrotask(save);
      if (!session.over.value) return;
      queueMicrotask(() => {
        onOver();
        void attempt(() => finishFight(kind, session.replayCode()));
      });
    });
    return () => {
      clearInterval(timer);
      removeEventListener("pagehide", save);
      stopWatching();
      save();
      queueMicrotask(() => session.free());
    };
  }, []);

  const round = `Fight ${step.run.score.wins + 1} of ${now.rounds}`;
  const habit = step.nextFoe?.bredToPunish;
  const isFirst = step.run.score.wins === 0;
  const [mine, theirs] = session.format?.stocks ?? [];
  const lives =
    mine === theirs
      ? `The first to fall ${mine} times loses.`
      : `Knock it into the fire ${theirs === 1 ? "once" : "twice"} before you fall ${mine} times.`;
  const intro = (
    <>
      <b>{round}.</b> {isFirst && "This foe is big and slow. "}
      {habit && (
        <strong>
          {session.cards[1].character.name} was bred to punish {habit}.{" "}
        </strong>
      )}
      {lives}
    </>
  );
  const heading = (seat: SeatIndex): JSX.Element => (
    <>
      <b>{session.cards[seat].character.name}</b>
      <small>{seat === 0 ? "You" : round}</small>
    </>
  );
  const hasWon = now.score.wins > step.run.score.wins;
  const next =
    now.phase === "over" ? "See your result" : hasWon ? "Choose a mutation" : "Try again";
  const menu = session.over.value ? (
    <>
      <Progress run={now} />
      <MatchSummary session={session} />
      <Button class="primary" icon={hasWon ? "evolve" : "again"} label={next} onClick={onDone} />
      <LinkButton
        class="quiet"
        label="Watch the replay"
        href={`${linkHref(session.replayCode())}?from=${kind}`}
      />
    </>
  ) : (
    <>
      <Progress run={now} />
      <ControlsButton />
      <LinkButton label="Save and leave" href={href("")} />
      <GiveUp kind={kind} />
    </>
  );
  return <MatchScreen {...{ session, heading, intro, menu }} title={round} />;
}
