/** The games, as shared code sees them. `main.tsx` fills the list, so that none has to import a game. */

import { computed } from "@preact/signals";
import { route } from "../shell/router";
import type { GamePlugin } from "./plugin";

export const games: GamePlugin[] = [];

/** The first game has the front page, and is meant wherever an address names no other. */
export function firstGame(): GamePlugin {
  return games[0] as GamePlugin;
}

/** The game that the view belongs to, or that the address names. */
export const currentGame = computed((): GamePlugin => {
  const { view, query } = route.value;
  const owner = games.find(({ views }) => Object.hasOwn(views, view));
  return owner ?? games.find(({ id }) => id === query.get("game")) ?? firstGame();
});

/** The part of an address that names the current game to a view that all games share. */
export function gameQuery(): { game?: string } {
  return currentGame.value === firstGame() ? {} : { game: currentGame.value.id };
}
