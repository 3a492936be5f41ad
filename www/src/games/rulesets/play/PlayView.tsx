/** The view in which a board game or a chase is played, or its replay is stepped through. */

import type { JSX } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { openRulesetReplay, rulesetCard, rulesetScene } from "../../../arcade/core";
import { currentGame } from "../../../game/registry";
import { useGameSession } from "../../../game/session";
import { MuteButton } from "../../../play/MuteButton";
import { ShareButton } from "../../../share/ShareButton";
import { Button, LinkButton } from "../../../shell/buttons";
import { useEntryState } from "../../../shell/entry-state";
import { Select } from "../../../shell/fields";
import { go, href, replace, route } from "../../../shell/router";
import { useUndoKeys } from "../../../shell/undo";
import { cardFromQuery, playHref, rulesHref } from "../collection";
import type { PlayMode } from "../genre";
import { currentGenre, GENRES } from "../genres";
import { PlayLayout, RulesetScreen } from "./PlayLayout";
import type { RulesetSession } from "./session";
import { forgetUnfinished, resumeOrStart, saveUnfinished } from "./unfinished";

export function PlayView(): JSX.Element {
  const { query } = route.value;
  const replay = query.get("replay");
  return replay ? <Replay key={replay} code={replay} /> : <Live query={query} />;
}

function Live({ query }: { query: URLSearchParams }): JSX.Element {
  const card = useMemo(() => cardFromQuery(query, currentGenre()), [query]);
  const { modes, defaultMode } = GENRES[card.ruleset.game];
  const chosen = Object.keys(modes).find((key) => key === query.get("with")) ?? defaultMode;
  const newSession = (): RulesetSession => resumeOrStart(card, modes[chosen] as PlayMode);
  const [session, setSession] = useGameSession("game", newSession);
  useLayoutEffect(() => saveUnfinished(session), [session.actions.value]);
  const restart = (): void => {
    forgetUnfinished();
    setSession(newSession());
  };
  useUndoKeys(session);
  const over = session.over.value;
  const choose = (mode: string, list: HTMLSelectElement): void => {
    // Otherwise the arrow keys would go on changing the list.
    list.blur();
    replace(playHref(card, mode));
  };
  const showReplay = () => go(href(`${card.ruleset.game}-play`, { replay: session.replayCode() }));
  const menu = (
    <>
      <Select
        aria-label="Players"
        options={Object.entries(modes).map(([key, { name }]) => [key, name])}
        value={chosen}
        onChange={choose}
      />
      <Button label="Undo" disabled={session.lastTurn < 0} onClick={() => session.undo()} />
      <Button class={over ? "primary" : ""} icon="again" label="New game" onClick={restart} />
      {over && <Button label="Replay" onClick={showReplay} />}
      {currentGame.value.duel && (
        <LinkButton
          icon="people"
          label="Play a friend"
          href={href("duel", { game: card.ruleset.game, place: card.code })}
        />
      )}
      <LinkButton icon="share" label="Edit or share" href={rulesHref(card)} />
      <MuteButton />
    </>
  );
  return <RulesetScreen session={session} title={card.ruleset.name} menu={menu} />;
}

function Replay({ code }: { code: string }): JSX.Element {
  const replay = useMemo(() => openRulesetReplay(code), []);
  const card = useMemo(() => rulesetCard(replay.ruleset), []);
  const [shown, setShown] = useEntryState("move", () => replay.actions.length);
  const actions = replay.actions.slice(0, shown);
  const scene = rulesetScene({ ...replay, actions });
  return (
    <PlayLayout
      card={card}
      title={`${card.ruleset.name}: a replay`}
      scene={scene}
      actions={actions}
    >
      <input
        type="range"
        aria-label="Move"
        aria-valuetext={`${shown} of ${replay.actions.length}`}
        min={0}
        max={replay.actions.length}
        value={shown}
        onInput={({ currentTarget }) => setShown(currentTarget.valueAsNumber)}
      />
      <span>{`Move ${shown} of ${replay.actions.length}`}</span>
      <ShareButton
        title="Share this replay"
        about="It holds the rules and every move."
        code={code}
      />
      <LinkButton class="primary" label="Play it" href={playHref(card)} />
    </PlayLayout>
  );
}
