/** A demo in which two computers fight match after match, to show off their characters. */

import { effect } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { Card, StageCard } from "../../../core";
import { Stage } from "../../../game/Stage";
import { prefersReducedMotion } from "../../../play/motion";
import { IconButton } from "../../../shell/buttons";
import { useTimeout } from "../../../shell/useTimeout";
import { publishedStage } from "../stages/shipped";
import { BEST, hasShippedWeights, loadShippedWeights } from "./computers";
import { bySeat, type Pair, type Player } from "./lineup";
import { MatchSession } from "./session";

const PAUSE_BETWEEN_MATCHES_MILLISECONDS = 1200;

/** Each is asked before every match. */
interface Props {
  pickCards(): Pair<Card>;
  pickStage?(): StageCard;
}

export function DemoMatch({ pickCards, pickStage = publishedStage }: Props): JSX.Element {
  const [matches, setMatches] = useState(0);
  const [paused, setPaused] = useState(prefersReducedMotion);
  const session = useMemo(() => {
    const cards = pickCards();
    // The first match waits for no download.
    const controller = hasShippedWeights.peek() ? BEST : "classic";
    const lineup = bySeat((seat): Player => ({ card: cards[seat], controller }));
    return new MatchSession(lineup, pickStage(), "demo");
  }, [pickCards, pickStage, matches]);
  useLayoutEffect(() => () => session.free(), [session]);
  useLayoutEffect(
    () =>
      effect(() => {
        // A failure leaves the demo to the classic player, and the arena tries again.
        if (session.phase.value === "fighting") loadShippedWeights().catch(() => {});
      }),
    [session],
  );

  useLayoutEffect(() => {
    session.paused.value = paused;
  }, [session, paused]);
  const over = session.over.value;
  const playAnother = (): void => setMatches((played) => played + 1);
  useTimeout(over && playAnother, PAUSE_BETWEEN_MATCHES_MILLISECONDS, [over]);

  return (
    <div class="demo-match">
      <Stage source={session}>
        <IconButton
          icon={paused ? "play" : "pause"}
          label={paused ? "Run the match" : "Hold the match"}
          class="demo-pause"
          onClick={() => setPaused(!paused)}
        />
      </Stage>
    </div>
  );
}
