/** The editor of a board game's genes. */

import type { JSX } from "preact";
import type { EditorProps } from "../genre";
import { geneLists } from "../rules/Gene";
import { squareName } from "./Board";
import { EntityIcon } from "./Piece";

const TYPES = ["1", "2", "3", "4", "5", "6"];
const CONVERSIONS = ["Stays the same", ...TYPES.map((other) => `Becomes ${other}`)];
const MOVEMENTS = [
  "Diagonal forward",
  "Diagonal",
  "Any way",
  "Knight's leap",
  "Forward or back",
  "Forward",
];
/** The squares of the home rows, in the order in which they are shown: the back row is last. */
const SQUARES = [16, 8, 0].flatMap((row) => Array.from({ length: 8 }, (_, file) => row + file));

export function Editor(props: EditorProps): JSX.Element {
  const gene = geneLists(props);
  return (
    <>
      <h3>
        White's home rows <small>Black's mirror them.</small>
      </h3>
      <div class="placement">
        {SQUARES.map((square) =>
          gene(square, `The type on ${squareName(square)}`, ["–", ...TYPES]),
        )}
      </div>
      <h3>Pieces</h3>
      {TYPES.map((type, kind) => (
        <div key={type} class="gene-row">
          <EntityIcon scene={props.card.opening} subject={kind} />
          <div>
            {gene(24 + kind, `Movement of type ${type}`, MOVEMENTS, 1)}
            {gene(30 + kind, `Step of type ${type}`, ["One step", "Slides"])}
            {gene(36 + kind, `Capture of type ${type}`, ["Lands on foes", "Jumps foes"])}
            {gene(43 + kind, `Conversion of type ${type}`, CONVERSIONS)}
          </div>
        </div>
      ))}
      <div class="row">
        {gene(42, "Honour type", ["No crown", ...TYPES.map((type) => `The ${type} is crowned`)])}
        {gene(49, "Mandatory capture", ["Capturing is optional", "Capturing is a must"])}
      </div>
    </>
  );
}
