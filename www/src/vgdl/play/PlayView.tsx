import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { type Agent, type CourseCard, courseCard, openAttempt } from "../../arcade/core";
import { useGameSession } from "../../play/session";
import { Icon } from "../../shell/Icon";
import { go, href, route } from "../../shell/router";
import { useUndoKeys } from "../../shell/undo";
import { cardOf, paintHref } from "../shelves";
import { Outing, PACES } from "./outing";
import { LivePlayground } from "./Playground";
import { AGENTS, Computer, Replay, Watchable } from "./Watching";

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
  const [outing, setOuting] = useGameSession("level", () => new Outing(card));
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
