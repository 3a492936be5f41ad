/** The view in which a level is played or watched. */

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { type Agent, type LevelCard, levelCard, openLevelReplay } from "../../../arcade/core";
import { useGameSession } from "../../../game/session";
import { Button, LinkButton } from "../../../shell/buttons";
import { Select } from "../../../shell/fields";
import { go, href, route } from "../../../shell/router";
import { useUndoKeys } from "../../../shell/undo";
import { cardOf, paintHref } from "../collection";
import { LevelScreen } from "./LevelScreen";
import { AGENTS, Computer, Replay, WatchSelect } from "./Replay";
import { LevelSession, PACES } from "./session";

export function PlayView(): JSX.Element {
  return <Chosen key={route.value.hash} query={route.value.query} />;
}

function Chosen({ query }: { query: URLSearchParams }): JSX.Element {
  const [replay, by] = [query.get("replay"), query.get("by")];
  const attempt = useMemo(() => (replay ? openLevelReplay(replay) : undefined), []);
  const card = useMemo(
    () => (attempt ? levelCard(attempt.course) : cardOf(query.get("level"))),
    [],
  );
  if (attempt) return <Replay card={card} tape={attempt.tape} title="A replay" />;
  if (by === "proof" && card.course.proof)
    return <Replay card={card} tape={card.course.proof} title="A way to win" />;
  return AGENTS.has(by) ? <Computer card={card} agent={by as Agent} /> : <Live card={card} />;
}

function Live({ card }: { card: LevelCard }): JSX.Element {
  const [session, setSession] = useGameSession("level", () => new LevelSession(card));
  useUndoKeys(session);
  const restart = (): void => {
    const next = new LevelSession(card);
    next.pace.value = session.pace.peek();
    setSession(next);
  };
  // Or the keys would go on working the list or the button.
  const done = (event: Event & { currentTarget: HTMLElement }): void => event.currentTarget.blur();
  const undo = session.pace.value === 0 && (
    <Button label="Undo" onClick={() => session.undo()} onPointerUp={done} />
  );
  const menu = (
    <>
      <Button
        class={session.paused.value ? undefined : "primary"}
        icon="again"
        label="Play again"
        onClick={restart}
      />
      <div class="menu-pairs">
        <Button
          label="Replay"
          onClick={() => go(href("vgdl-play", { replay: session.replayCode() }))}
        />
        <LinkButton label="More levels" href={href("vgdl-levels")} />
      </div>
    </>
  );
  return (
    <LevelScreen session={session} title={card.course.name} menu={menu}>
      <div class="row">
        <Select
          aria-label="Pace"
          options={Object.entries(PACES).map(([name, pace]) => [pace, name])}
          value={session.pace.value}
          onChange={(pace, list) => {
            session.pace.value = Number(pace);
            list.blur();
          }}
        />
        {undo}
        <Button label="Restart" onClick={restart} onPointerUp={done} />
        <WatchSelect card={card} />
        <LinkButton icon="share" label="Edit or share" href={paintHref(card)} />
      </div>
    </LevelScreen>
  );
}
