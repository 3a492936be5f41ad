// Loads each game's test driver from games/ID.mjs, where ID is the game's id in routes.
// A driver's default export says how a visitor works that game. Its functions take the page.
//
//   name       The game's name in the list of games.
//   evolve     From the game's front page, runs a quick search and opens one result, in a view
//              that has Share and Play.
//   content    Resolves to what identifies that result, in that view or the one its link opens.
//   play       Makes a few moves with real input, and checks that the game took them.
//   playToEnd  Plays on until the game is over.
//   outcome    Resolves to how the game stands, while it is played or replayed.
//   surface    Locates what the game is played on.
//   tours      The game's views and dialogs, as named tours (see views.mjs).
//   realTime   Only for a game that runs by frames: the `route` that starts a game, a `key` to
//              hold, `prepare` to make that game ready for the key, and `measure`, which reads
//              from a scene a number that changes only while the key is held.
import { readdirSync } from "node:fs";

const folder = new URL("games/", import.meta.url);
const files = readdirSync(folder).filter((file) => file.endsWith(".mjs"));

async function load(file) {
  const { default: driver } = await import(new URL(file, folder));
  return { id: file.replace(".mjs", ""), ...driver };
}

export const GAMES = await Promise.all(files.map(load));
export const REAL_TIME_GAMES = GAMES.filter(({ realTime }) => realTime);
