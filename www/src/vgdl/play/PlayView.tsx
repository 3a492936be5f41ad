import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import {
  type Agent,
  attemptCode,
  type CourseCard,
  courseCard,
  LiveCourse,
  type Moment,
  openAttempt,
  type Tape,
} from "../../arcade/core";
import { engine } from "../../arcade/engine";
import { freshSeed } from "../../core";
import { MuteButton } from "../../play/MuteButton";
import { Screening } from "../../play/screening";
import { Transport } from "../../play/Transport";
import { Icon } from "../../shell/Icon";
import { Failure } from "../../shell/loading";
import { go, href, route } from "../../shell/router";
import { useUndoKeys } from "../../shell/undo";
import { useWork } from "../../shell/work";
import { cardOf, paintHref, playHref } from "../shelves";
import { Outing, PACES, USUAL_PACE } from "./outing";
import { LivePlayground, Playground } from "./Playground";
import { Reel } from "./reel";

const AGENTS = new Map<string | null, string>([
  ["strong", "The strong player"],
  ["weak", "The weak player"],
  ["random", "Chance"],
]);
/** More than a run gives, since only one play is waited for. */
const STEPS = 1000;

export function PlayView(): JSX.Element {
  return <Chosen key={route.value.hash} query={route.value.query} />;
}

function Chosen({ query }: { query: URLSearchParams }): JSX.Element {
  const [replay, by] = [query.get("replay"), query.get("by")];
  const attempt = useMemo(() => (replay ? openAttempt(replay) : undefined), []);
  const card = useMemo(
    () => (attempt ? courseCard(attempt.course) : cardOf(query.get("level"))),
    [],
  );
  if (attempt) return <Replay card={card} tape={attempt.tape} title="A replay" />;
  if (by === "proof" && card.course.proof)
    return <Replay card={card} tape={card.course.proof} title="A way to win" />;
  return AGENTS.has(by) ? <Computer card={card} agent={by as Agent} /> : <Live card={card} />;
}

function Live({ card }: { card: CourseCard }): JSX.Element {
  const [outing, setOuting] = useState(() => new Outing(card));
  useUndoKeys(outing);
  const restart = (): void => {
    const next = new Outing(card);
    next.pace.value = outing.pace.peek();
    setOuting(next);
  };
  // Or the keys would go on working the list or the button.
  const done = (event: Event & { currentTarget: HTMLElement }): void => event.currentTarget.blur();
  const undo = outing.pace.value === 0 && (
    <button type="button" onClick={() => outing.undo()} onPointerUp={done}>
      Undo
    </button>
  );
  const menu = (
    <>
      <button type="button" class={outing.paused.value ? undefined : "primary"} onClick={restart}>
        <Icon name="again" /> Play again
      </button>
      <div class="menu-pairs">
        <button
          type="button"
          onClick={() => go(href("vgdl-play", { replay: outing.replayCode() }))}
        >
          Replay
        </button>
        <a class="button" href={href("vgdl-levels")}>
          More levels
        </a>
      </div>
    </>
  );
  return (
    <LivePlayground outing={outing} title={card.course.name} menu={menu}>
      <div class="row">
        <select
          aria-label="Pace"
          value={outing.pace.value}
          onChange={(event) => {
            outing.pace.value = Number(event.currentTarget.value);
            done(event);
          }}
        >
          {Object.entries(PACES).map(([name, pace]) => (
            <option key={name} value={pace}>
              {name}
            </option>
          ))}
        </select>
        {undo}
        <button type="button" onClick={restart} onPointerUp={done}>
          Restart
        </button>
        <Watchable card={card} />
        <a class="button" href={paintHref(card)}>
          <Icon name="share" /> Edit or share
        </a>
      </div>
    </LivePlayground>
  );
}

function Watchable({ card }: { card: CourseCard }): JSX.Element {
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

function Computer({ card, agent }: { card: CourseCard; agent: Agent }): JSX.Element {
  const request = useMemo(() => ({ code: card.code, agent, steps: STEPS, seed: freshSeed() }), []);
  const { output, failure, retry } = useWork(engine, "playLevel", request);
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

function Replay({
  card,
  tape,
  title,
}: {
  card: CourseCard;
  tape: Tape;
  title: string;
}): JSX.Element {
  const [screening, code] = useMemo(() => {
    const reel = new Reel(card.legend, card.opening);
    const screening: Screening<Moment> = new Screening({
      reel,
      player: new LiveCourse(card.code, tape),
      ticks: tape.actions.length,
      ticksPerSecond: USUAL_PACE,
      advance: (next) => reel.advance(next, USUAL_PACE * screening.speed.peek()),
    });
    return [
      Object.assign(screening, { reel }),
      attemptCode({ course: card.course, tape, seconds: 0 }),
    ] as const;
  }, []);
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
