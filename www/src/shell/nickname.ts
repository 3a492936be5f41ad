/** The name by which other players see the visitor, on a board of scores or in a room. */

import { preference } from "./preference";

export const MAX_NAME_CHARS = 24;

export const nickname = preference("nickname", "");
