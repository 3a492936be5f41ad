import type { JSX } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { openSitting, rulesetCard, tableauOf } from "../../arcade/core";
import { MuteButton } from "../../play/MuteButton";
import { useGameSession } from "../../play/session";
import { share } from "../../share/sharing";
import { useEntryState } from "../../shell/entry-state";
import { Icon } from "../../shell/Icon";
import { go, href, replace, route } from "../../shell/router";
import { useUndoKeys } from "../../shell/undo";
import { type Company, currentGenre, GENRES } from "../genre";
import { cardIn, playHref, rulesHref } from "../shelves";
import type { Game } from "./game";
import { LiveParlour, Parlour } from "./Parlour";
import { forget, putDown, takeUp } from "./unfinished";

export function PlayView(): JSX.Element {
  const { query } = route.value;
  const replay = query.get("replay");
  return replay ? <Replay key={replay} code={replay} /> : <Live query={query} />;
}

function Live({ query }: { query: URLSearchParams }): JSX.Element {
  const card = useMemo(() => cardIn(query, currentGenre()), [query]);
  const { companies, usualCompany } = GENRES[card.ruleset.game];
  const chosen = Object.keys(companies).find((key) => key === query.get("with")) ?? usualCompany;
  const newGame = (): Game => takeUp(card, companies[chosen] as Company);
  const [game, setGame] = useGameSession("game", newGame);
  useLayoutEffect(() => putDown(game), [game.actions.value]);
  const restart = (): void => {
    forget();
    setGame(newGame());
  };
  useUndoKeys(game);
  const over = game.over.value;
  const choose = (list: HTMLSelectElement): void => {
    // Or the arrow keys would go on choosing.
    list.blur();
    replace(playHref(card, list.value));
  };
  return (
    <LiveParlour game={game} title={card.ruleset.name}>
      <select
        aria-label="Players"
        value={chosen}
        onChange={({ currentTarget }) => choose(currentTarget)}
      >
        {Object.entries(companies).map(([key, { name }]) => (
          <option key={key} value={key}>
            {name}
          </option>
        ))}
      </select>
      <button type="button" disabled={game.lastTurn < 0} onClick={() => game.undo()}>
        Undo
      </button>
      <button type="button" class={over ? "primary" : undefined} onClick={restart}>
        <Icon name="again" /> New game
      </button>
      {over && (
        <button
          type="button"
          onClick={() => go(href(`${card.ruleset.game}-play`, { replay: game.replayCode() }))}
        >
          Replay
        </button>
      )}
      <a class="button" href={rulesHref(card)}>
        <Icon name="share" /> Edit or share
      </a>
      <MuteButton />
    </LiveParlour>
  );
}

function Replay({ code }: { code: string }): JSX.Element {
  const sitting = useMemo(() => openSitting(code), []);
  const card = useMemo(() => rulesetCard(sitting.ruleset), []);
  const [shown, setShown] = useEntryState("move", () => sitting.actions.length);
  const actions = sitting.actions.slice(0, shown);
  return (
    <Parlour
      card={card}
      title={`${card.ruleset.name}: a replay`}
      tableau={tableauOf({ ...sitting, actions })}
      actions={actions}
    >
      <input
        type="range"
        aria-label="Move"
        aria-valuetext={`${shown} of ${sitting.actions.length}`}
        min={0}
        max={sitting.actions.length}
        value={shown}
        onInput={({ currentTarget }) => setShown(currentTarget.valueAsNumber)}
      />
      <span>{`Move ${shown} of ${sitting.actions.length}`}</span>
      <button
        type="button"
        onClick={() =>
          share({ title: "Share this replay", about: "It holds the rules and every move.", code })
        }
      >
        <Icon name="share" /> Share
      </button>
      <a class="button primary" href={playHref(card)}>
        Play it
      </a>
    </Parlour>
  );
}
