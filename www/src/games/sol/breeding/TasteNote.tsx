/** Says what has been learnt of a taste, and how little that is. */

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { percent } from "../../../shell/format";
import { type Judgements, tasteReport } from "../engine/core";

/** With less than this known, the hints are mostly chance. */
const LITTLE = 0.35;

const listed = (words: string[]): string => new Intl.ListFormat("en-GB").format(words);

interface Props {
  judgements: Judgements;
  /** "You" or "Voters", and what it has been learnt from. */
  who: string;
  from: string;
}

export function TasteNote({ judgements, who, from }: Props): JSX.Element {
  const { clear, hinted, known } = useMemo(() => tasteReport(judgements), [judgements]);
  const sentences = [
    clear.length > 0 && `${who} clearly like ${listed(clear)}.`,
    hinted.length > 0 && `${who} may like ${listed(hinted)}.`,
    clear.length + hinted.length === 0 && "No liking shows yet.",
  ];
  return (
    <div class="taste">
      <p>
        <b>{sentences.filter(Boolean).join(" ")}</b>{" "}
        <span class="aside">
          From {from}.
          {known < LITTLE && " That is little to go on, so broods are still mostly chance."}
        </span>
      </p>
      <label>
        <span class="aside">{percent(known)} known</span>
        <progress value={known} />
      </label>
    </div>
  );
}
