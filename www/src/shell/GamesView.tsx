/** The list of games, and the view that shows it. */

import type { JSX } from "preact";
import type { GamePlugin } from "../game/plugin";
import { games } from "../game/registry";
import { LinkButton } from "./buttons";
import { href } from "./router";

export function GameList({ games }: { games: GamePlugin[] }): JSX.Element {
  return (
    <div class="games">
      {games.map(({ id, name, about, picture, home, views }) => (
        <a key={id} class="panel" href={href(home ?? Object.keys(views)[0] ?? "")}>
          <img src={picture} alt="" width="88" height="88" />
          <b>{name}</b>
          <span>{about}</span>
        </a>
      ))}
    </div>
  );
}

export function GamesView(): JSX.Element {
  return (
    <div class="page">
      <header class="page-head">
        <div>
          <h1>Games</h1>
          <p>In each you evolve something, play it, share it by link and rank it.</p>
        </div>
        <LinkButton icon="download" label="Back up my work" href={href("backup")} />
      </header>
      <GameList games={games} />
    </div>
  );
}
