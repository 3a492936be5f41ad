/** The lists in which a ruleset's genes are edited. */

import type { JSX } from "preact";
import { Select } from "../../../shell/fields";
import type { EditorProps } from "../genre";

/** Returns a function that makes one gene's list. Its `options` name the values from `min` up. */
export function geneLists({ card, onChange }: EditorProps) {
  return (index: number, label: string, options: string[], min = 0): JSX.Element => (
    <Select
      key={index}
      aria-label={label}
      options={options.map((text, place) => [min + place, text])}
      value={card.ruleset.genes[index]}
      onChange={(gene) => onChange(index, Number(gene))}
    />
  );
}
