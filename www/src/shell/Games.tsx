import type { JSX } from "preact";
import { GAMES, type Listed } from "../games";
import { Icon } from "./Icon";
import { href } from "./router";

export function GameList({ games }: { games: Listed[] }): JSX.Element {
  return (
    <div class="games">
      {games.map(({ id, name, about, picture, home }) => (
        <a key={id} class="panel" href={home}>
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
        <a class="button" href={href("backup")}>
          <Icon name="download" /> Back up my work
        </a>
      </header>
      <GameList games={GAMES} />
    </div>
  );
}
