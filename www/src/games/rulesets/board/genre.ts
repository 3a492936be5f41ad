/** The metrics, modes of play and components of board games. */

import { type BoardComputer, type RulesetScene, replyOf } from "../../../arcade/core";
import { type GenreConfig, metric, type PlayMode } from "../genre";
import { Picture, PlayArea } from "./Board";
import { Editor } from "./Editor";
import { asBoard, EntityIcon, SIDES } from "./Piece";

/** The status mentions the moves that are left once there are this few. */
const FEW_MOVES_LEFT = 20;

function mode(name: string, opponent: BoardComputer, computersSides: number[]): PlayMode {
  return {
    name,
    reply: (replay) => replyOf(replay, opponent),
    isComputersTurn: ({ actions }) => computersSides.includes(actions.length % 2),
    flipped: computersSides.join() === "0",
  };
}

function status(scene: RulesetScene): string {
  const { ending, mover, compelled, movesLeft } = asBoard(scene);
  if (!ending) {
    return `${SIDES[mover]} to move${compelled ? ", and must capture" : ""}.${movesLeft <= FEW_MOVES_LEFT ? ` A draw in ${movesLeft}.` : ""}`;
  }
  if (ending.winner === null) return "A draw: the moves have run out.";
  const cause = ending.cause === "honour" ? "has no crowned piece left" : "has no move";
  return `${SIDES[ending.winner]} wins: ${SIDES[1 - ending.winner]} ${cause}.`;
}

export const board: GenreConfig = {
  noun: "board game",
  metrics: [
    metric("Duration", 2, "1 for games of 41 to 60 moves, and less for others"),
    metric("Intelligence", 2, "how often greedy play beats random play"),
    metric("Dynamism", 3, "how often a piece moves while it lives"),
    metric("Usability", 2, "arrivals on each square"),
    metric("Moves", 0, "in a game between random players"),
    metric("Visited", 2, "the share of the squares that get an arrival"),
  ],
  instructions: "White has the light pieces. Press one that has a frame, and then a marked square.",
  learningCurveTitle: "Points against random moves",
  learntWhen: "one network beats all nineteen others",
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
  pauseMilliseconds: 450,
  status,
  isOver: (scene) => asBoard(scene).ending !== null,
  allows: (scene, action) => asBoard(scene).legal.some(([legal]) => legal === action),
  Picture,
  EntityIcon,
  PlayArea,
  Editor,
};
