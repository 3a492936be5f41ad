import type { JSX } from "preact";
import type { EditorProps } from "../genre";

interface Props extends EditorProps {
  index: number;
  label: string;
  /** What each value is called, from `least` up. */
  options: string[];
  least?: number;
}

/** One gene, as a list to pick from. */
export function Gene({ card, onChange, index, label, options, least = 0 }: Props): JSX.Element {
  return (
    <select
      aria-label={label}
      value={card.ruleset.genes[index]}
      onChange={({ currentTarget }) => onChange(index, Number(currentTarget.value))}
    >
      {options.map((text, place) => (
        <option key={text} value={least + place}>
          {text}
        </option>
      ))}
    </select>
  );
}
