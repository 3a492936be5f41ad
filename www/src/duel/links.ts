/** A room's address. */

import { firstGame } from "../game/registry";
import { href } from "../shell/router";

export function roomHref(room: string, game: string): string {
  return href("duel", { game: game === firstGame().id ? undefined : game, room });
}
