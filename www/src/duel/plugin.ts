/** What a game supplies so that it can be played in a room. */

import type { ComponentChildren, ComponentType } from "preact";
import type { GameState } from "./messages";
import type { Room } from "./room";

/** Shows what a link's code holds. With `onChange`, the visitor can choose another. */
export interface ChoiceProps {
  code: string;
  onChange?: (code: string) => void;
}

export interface GameProps {
  room: Room;
  /** The game as it stands, or as it last stood. */
  game: GameState;
  /** Once the server has ended it: a title for how, and what the visitor can do next. */
  ending?: { title: string; menu: ComponentChildren };
}

export interface DuelOptions {
  /** What one game of a series is called, in lower case. */
  noun: string;
  /** Whether it runs by the clock, and not by turns. */
  isRealTime: boolean;
  /** What both share, such as a stage or the rules. */
  defaultPlace(): string;
  Place: ComponentType<ChoiceProps>;
  /** What each player brings, in a game where they do. */
  pick?: { byDefault(): string; View: ComponentType<ChoiceProps> };
  Game: ComponentType<GameProps>;
}
