/** A level being played by a computer, or replayed. */

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import {
  type Agent,
  attemptCode,
  type CourseCard,
  LiveCourse,
  type Moment,
  type Tape,
} from "../../arcade/core";
import { engine } from "../../arcade/engine";
import { freshSeed } from "../../core";
import { useJob } from "../../engine/useJob";
import { MuteButton } from "../../play/MuteButton";
import { Screening } from "../../play/screening";
import { useGameSession } from "../../play/session";
import { Transport } from "../../play/Transport";
import { useEntryState } from "../../shell/entry-state";
import { Failure } from "../../shell/loading";
import { go } from "../../shell/router";
import { playHref } from "../shelves";
import { USUAL_PACE } from "./outing";
import { Playground } from "./Playground";
import { Reel } from "./reel";

export const AGENTS = new Map<string | null, string>([
  ["strong", "The strong player"],
  ["weak", "The weak player"],
  ["random", "Chance"],
]);
/** More than a run gives, since only one play is waited for. */
const STEPS = 1000;

export function Watchable({ card }: { card: CourseCard }): JSX.Element {
  const choices = [...(card.course.proof ? [["proof", "A way to win"]] : []), ...AGENTS];
  return (
    <select
      aria-label="Watch"
      value=""
      onChange={({ currentTarget }) => go(playHref(card, currentTarget.value))}
    >
      <option value="" hidden>
        Watch…
      </option>
      {choices.map(([by, name]) => (
        <option key={by} value={by ?? ""}>
          {name}
        </option>
      ))}
    </select>
  );
}

export function Computer({ card, agent }: { card: CourseCard; agent: Agent }): JSX.Element {
  const [seed] = useEntryState("seed", freshSeed);
  const request = useMemo(() => ({ code: card.code, agent, steps: STEPS, seed }), []);
  const { output, failure, retry } = useJob(engine, "playLevel", request);
  const title = AGENTS.get(agent) ?? "";
  if (output?.finished) return <Replay card={card} tape={output.tape} title={title} />;
  return (
    <div class="splash" role="status">
      {failure ? (
        <Failure cause={failure} retry={retry} />
      ) : (
        <p>{`${title} is at tick ${output?.tape.actions.length ?? 0}…`}</p>
      )}
      <a class="button" href={playHref(card)}>
        Play it yourself
      </a>
    </div>
  );
}

export function Replay({
  card,
  tape,
  title,
}: {
  card: CourseCard;
  tape: Tape;
  title: string;
}): JSX.Element {
  const [screening] = useGameSession("replay", () => {
    const reel = new Reel(card.legend, card.opening);
    const screening: Screening<Moment, Reel> = new Screening({
      reel,
      player: new LiveCourse(card.code, tape),
      ticks: tape.actions.length,
      ticksPerSecond: USUAL_PACE,
      advance: (next) => reel.advance(next, USUAL_PACE * screening.speed.peek()),
    });
    return screening;
  });
  const code = useMemo(() => attemptCode({ course: card.course, tape, seconds: 0 }), []);
  return (
    <Playground
      show={screening}
      title={`${card.course.name}: ${title.toLowerCase()}`}
      tools={<MuteButton />}
    >
      <Transport screening={screening} code={code}>
        <a class="button" href={playHref(card)}>
          Play it
        </a>
      </Transport>
    </Playground>
  );
}
