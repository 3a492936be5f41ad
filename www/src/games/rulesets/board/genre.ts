/** The metrics, modes of play and components of board games. */

import { type BoardComputer, replyOf, type RulesetScene } from "../../../arcade/core";
import type { GenreConfig, PlayMode } from "../genre";
import { Picture, PlayArea } from "./Board";
import { Editor } from "./Editor";
import { boardIn, EntityIcon, SIDES } from "./Piece";

/** Moves left are mentioned from here on. */
const NEARLY_DRAWN = 20;

function mode(name: string, opponent: BoardComputer, computersSides: number[]): PlayMode {
  return {
    name,
    reply: (replay) => replyOf(replay, opponent),
    isComputersTurn: ({ actions }) => computersSides.includes(actions.length % 2),
    flipped: computersSides.join() === "0",
  };
}

function status(tableau: RulesetScene): string {
  const { ending, mover, compelled, movesLeft } = boardIn(tableau);
  if (!ending) {
    return `${SIDES[mover]} to move${compelled ? ", and must capture" : ""}.${movesLeft <= NEARLY_DRAWN ? ` A draw in ${movesLeft}.` : ""}`;
  }
  if (ending.winner === null) return "A draw: the moves have run out.";
  const cause = ending.cause === "honour" ? "has no crowned piece left" : "has no move";
  return `${SIDES[ending.winner]} wins: ${SIDES[1 - ending.winner]} ${cause}.`;
}

export const board: GenreConfig = {
  noun: "board game",
  metrics: [
    {
      key: "duration",
      name: "Duration",
      about: "1 for games of 41 to 60 moves, and less for others",
      digits: 2,
    },
    {
      key: "intelligence",
      name: "Intelligence",
      about: "how often greedy play beats random play",
      digits: 2,
    },
    {
      key: "dynamism",
      name: "Dynamism",
      about: "how often a piece moves while it lives",
      digits: 3,
    },
    { key: "usability", name: "Usability", about: "arrivals on each square", digits: 2 },
    { key: "moves", name: "Moves", about: "in a game between random players", digits: 0 },
    {
      key: "visited",
      name: "Visited",
      about: "the share of the squares that get an arrival",
      digits: 2,
    },
  ],
  advice: "White has the light pieces. Press one that has a frame, and then a marked square.",
  curve: "Points against random moves",
  learnt: "one network beats all nineteen others",
  modes: {
    random: mode("As White, against random moves", "random", [1]),
    greedy: mode("As White, against a greedy player", "greedy", [1]),
    quick: mode("As White, against a quick search", "quick", [1]),
    careful: mode("As White, against a careful search", "careful", [1]),
    deep: mode("As White, against a deep search", "deep", [1]),
    "quick-first": mode("As Black, against a quick search", "quick", [0]),
    "deep-first": mode("As Black, against a deep search", "deep", [0]),
    person: mode("Two people", "random", []),
    watch: mode("Watch two computers", "careful", [0, 1]),
  },
  defaultMode: "greedy",
  studyMode: "greedy",
  pauseMilliseconds: 450,
  status,
  isOver: (tableau) => boardIn(tableau).ending !== null,
  allows: (tableau, action) => boardIn(tableau).legal.some(([legal]) => legal === action),
  Picture,
  EntityIcon,
  PlayArea,
  Editor,
};
