/** Lists the two genres, and tells which of them the page is showing. */

import type { Genre } from "../../arcade/core";
import { currentGame } from "../../game/registry";
import { board } from "./board/genre";
import { chase } from "./chase/genre";
import type { GenreConfig } from "./genre";

export const GENRES: Record<Genre, GenreConfig> = { board, chase };

export function currentGenre(): Genre {
  return currentGame.value.id === "chase" ? "chase" : "board";
}
