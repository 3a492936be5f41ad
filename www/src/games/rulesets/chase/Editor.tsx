/** The editor of a chase's genes. */

import type { JSX } from "preact";
import type { EditorProps } from "../genre";
import { geneLists } from "../rules/Gene";
import { AGENT, EntityIcon } from "./Grid";

const NAMES = ["red", "green", "blue", "you"];
const COUNTS = Array.from({ length: 21 }, (_, count) => `${count} of them`);
const SCORES = ["−1 point", "No points", "+1 point"];
const MOVEMENTS = ["Still", "Turning right", "Turning left", "Wandering", "Making runs"];
/** The pairs of colours that can meet, in the order of their score genes, from index 21. */
const PAIRS: [number, number][] = [
  [0, 0],
  [1, 1],
  [2, 2],
  [AGENT, 0],
  [AGENT, 1],
  [AGENT, 2],
  [1, 0],
  [2, 0],
  [2, 1],
];

export function Editor(props: EditorProps): JSX.Element {
  const { opening } = props.card;
  const gene = geneLists(props);
  const fate = (own: number, other: number): JSX.Element => {
    const who = own === other ? "Both" : NAMES[own]?.replace(/./, (first) => first.toUpperCase());
    const fates = ["unharmed", own === AGENT ? "dead" : "removed", "teleported"];
    const options = fates.map((word) => `${who} ${word}`);
    const label = `What befalls ${NAMES[own]} on meeting ${NAMES[other]}`;
    return gene(6 + 4 * own + other, label, options);
  };
  const meetings = PAIRS.map(([a, b], place) => (
    <div key={place} class="gene-row">
      <span>
        <EntityIcon scene={opening} subject={a} />
        <EntityIcon scene={opening} subject={b} />
      </span>
      <div>
        {gene(21 + place, `Score for ${NAMES[a]} and ${NAMES[b]}`, SCORES, -1)}
        {fate(a, b)}
        {a !== b && fate(b, a)}
      </div>
    </div>
  ));
  return (
    <>
      <h3>Pieces</h3>
      {[0, 1, 2].map((colour) => (
        <div key={colour} class="gene-row">
          <EntityIcon scene={opening} subject={colour} />
          <div>
            {gene(colour, `Number of ${NAMES[colour]}`, COUNTS)}
            {gene(3 + colour, `Movement of ${NAMES[colour]}`, MOVEMENTS)}
          </div>
        </div>
      ))}
      <h3>When you touch one</h3>
      {meetings.slice(3, 6)}
      <h3>When they meet</h3>
      {meetings.toSpliced(3, 3)}
    </>
  );
}
