import { type Controller, demonstrate, type Tableau } from "../../arcade/core";
import { plural } from "../../shell/format";
import type { Company, GenreLook } from "../genre";
import { Editor } from "./Editor";
import { chaseIn, Picture, Subject, Table } from "./Field";

/** The controller's whole play is worked out once for each game, since a network has to be trained first. */
function watching(name: string, controller: Controller): Company {
  let known = { seed: -1, steps: [] as ArrayLike<number> };
  return {
    name,
    startsAnew: true,
    isComputersTurn: () => true,
    reply(sitting): number | undefined {
      if (known.seed !== sitting.seed || sitting.actions.length === 0)
        known = { seed: sitting.seed, steps: demonstrate(sitting, controller) };
      return known.steps[sitting.actions.length];
    },
  };
}

function status(tableau: Tableau): string {
  const { score, par, stepsLeft, alive, over } = chaseIn(tableau);
  const points = String(score).replace("-", "−");
  if (!over) return `Score ${points}, par ${par}. ${plural(stepsLeft, "step")} left.`;
  const cause = stepsLeft > 0 ? "The cap is passed" : "Time is up";
  return `${alive ? cause : "Caught"}, with a score of ${points}: ${score >= par ? "par is made!" : `par is ${par}.`}`;
}

export const chase: GenreLook = {
  noun: "predator/prey game",
  metrics: [
    { key: "duration", name: "Duration", about: "steps that the agent survives", digits: 0 },
    {
      key: "challenge",
      name: "Challenge",
      about: "1 when the mean score is par, and less to either side",
      digits: 2,
    },
    { key: "diversity", name: "Diversity", about: "moves by all the pieces", digits: 0 },
    { key: "usability", name: "Usability", about: "arrivals on each cell", digits: 1 },
    { key: "score", name: "Score", about: "at the end of a play", digits: 1 },
    {
      key: "visited",
      name: "Visited",
      about: "the share of the cells that get an arrival",
      digits: 2,
    },
  ],
  advice:
    "Step with the arrow keys, or press the side that you want to go to. Sharing a cell or swapping cells is a touch.",
  curve: "The best network's score",
  learnt: "three generations in a row score alike, which a flat start does too",
  companies: {
    me: { name: "I play", isComputersTurn: () => false, reply: () => undefined },
    rules: watching("Watch the rule-based controller", "rules"),
    neural: watching("Watch a trained network", "neural"),
  },
  usualCompany: "me",
  studyCompany: "me",
  pauseMilliseconds: 160,
  status,
  isOver: (tableau) => chaseIn(tableau).over,
  allows: (tableau, action) => chaseIn(tableau).open.includes(action),
  Picture,
  Subject,
  Table,
  Editor,
};
