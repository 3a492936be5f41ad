import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { Card } from "../../core";
import { prefersStillness } from "../../play/motion";
import { Stage } from "../../play/Stage";
import { Icon } from "../../shell/Icon";
import { Bout } from "../arena/bout";
import { bySeat, type Pair } from "../arena/lineup";

const PAUSE_BETWEEN_MATCHES_MILLISECONDS = 1200;

/** Two computers, match after match. `cast` is asked for each match's characters. */
export function Exhibition({ cast }: { cast: () => Pair<Card> }): JSX.Element {
  const [matches, setMatches] = useState(0);
  const [paused, setPaused] = useState(prefersStillness);
  const bout = useMemo(() => {
    const cards = cast();
    return new Bout(bySeat((seat) => ({ card: cards[seat], controller: "classic" })));
  }, [cast, matches]);
  useLayoutEffect(() => () => bout.free(), [bout]);

  useLayoutEffect(() => {
    bout.paused.value = paused;
  }, [bout, paused]);
  const over = bout.phase.value === "over";
  useEffect(() => {
    if (!over) return;
    const timer = setTimeout(
      () => setMatches((played) => played + 1),
      PAUSE_BETWEEN_MATCHES_MILLISECONDS,
    );
    return () => clearTimeout(timer);
  }, [over]);

  return (
    <div class="exhibition">
      <Stage show={bout}>
        <button
          type="button"
          class="corner"
          aria-label={paused ? "Run the match" : "Hold the match"}
          onClick={() => setPaused(!paused)}
        >
          <Icon name={paused ? "play" : "pause"} />
        </button>
      </Stage>
    </div>
  );
}
