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
  return <PlayOrWatch key={route.value.hash} query={route.value.query} />;
}

function PlayOrWatch({ query }: { query: URLSearchParams }): JSX.Element {
  const [link, by] = [query.get("replay"), query.get("by")];
  const replay = useMemo(() => (link ? openLevelReplay(link) : undefined), []);
  const card = useMemo(() => (replay ? levelCard(replay.level) : cardOf(query.get("level"))), []);
  const { proof } = card.level;
  if (replay) return <Replay card={card} inputs={replay.inputs} title="A replay" />;
  if (by === "proof" && proof) return <Replay card={card} inputs={proof} title="A way to win" />;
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
  // Otherwise the game's keys would go on working the button or the list.
  const blur = (event: Event & { currentTarget: HTMLElement }): void => event.currentTarget.blur();
  const showReplay = (): void => go(href("vgdl-play", { replay: session.replayCode() }));
  const emphasis = session.paused.value ? undefined : "primary";
  const menu = (
    <>
      <Button class={emphasis} icon="again" label="Play again" onClick={restart} />
      <div class="button-pairs">
        <Button label="Replay" onClick={showReplay} />
        <LinkButton label="More levels" href={href("vgdl-levels")} />
      </div>
    </>
  );
  const isTurnByTurn = session.pace.value === 0;
  return (
    <LevelScreen session={session} title={card.level.name} menu={menu}>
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
        {isTurnByTurn && <Button label="Undo" onClick={() => session.undo()} onPointerUp={blur} />}
        <Button label="Restart" onClick={restart} onPointerUp={blur} />
        <WatchSelect card={card} />
        <LinkButton icon="share" label="Edit or share" href={paintHref(card)} />
      </div>
    </LevelScreen>
  );
}
