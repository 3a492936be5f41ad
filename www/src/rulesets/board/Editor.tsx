import type { JSX } from "preact";
import type { EditorProps } from "../genre";
import { Gene } from "../rules/Gene";
import { squareName } from "./Board";
import { Subject } from "./Piece";

const TYPES = ["1", "2", "3", "4", "5", "6"];
const MOVEMENTS = [
  "Diagonal forward",
  "Diagonal",
  "Any way",
  "Knight's leap",
  "Forward or back",
  "Forward",
];
/** The home rows as they lie on the board, with the back row last. */
const SQUARES = [16, 8, 0].flatMap((row) => Array.from({ length: 8 }, (_, file) => row + file));

export function Editor(props: EditorProps): JSX.Element {
  return (
    <>
      <h3>
        White's home rows <small>Black's mirror them.</small>
      </h3>
      <div class="placement">
        {SQUARES.map((square) => (
          <Gene
            key={square}
            {...props}
            index={square}
            label={`The type on ${squareName(square)}`}
            options={["–", ...TYPES]}
          />
        ))}
      </div>
      <h3>Pieces</h3>
      {TYPES.map((type, kind) => (
        <div key={type} class="gene-row">
          <Subject tableau={props.card.opening} subject={kind} />
          <div>
            <Gene
              {...props}
              index={24 + kind}
              label={`Movement of type ${type}`}
              options={MOVEMENTS}
              least={1}
            />
            <Gene
              {...props}
              index={30 + kind}
              label={`Step of type ${type}`}
              options={["One step", "Slides"]}
            />
            <Gene
              {...props}
              index={36 + kind}
              label={`Capture of type ${type}`}
              options={["Lands on foes", "Jumps foes"]}
            />
            <Gene
              {...props}
              index={43 + kind}
              label={`Conversion of type ${type}`}
              options={["Stays the same", ...TYPES.map((other) => `Becomes ${other}`)]}
            />
          </div>
        </div>
      ))}
      <div class="row">
        <Gene
          {...props}
          index={42}
          label="Honour type"
          options={["No crown", ...TYPES.map((type) => `The ${type} is crowned`)]}
        />
        <Gene
          {...props}
          index={49}
          label="Mandatory capture"
          options={["Capturing is optional", "Capturing is a must"]}
        />
      </div>
    </>
  );
}
