/** The views that are a click away from the front page, which are fetched together. */

export { ArenaView } from "./arena/ArenaView";
export { CharactersView } from "./characters/CharactersView";
export { LinkView } from "./LinkView";
