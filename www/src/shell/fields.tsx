/** The form controls that many views have. */

import type { JSX } from "preact";

export interface FieldProps<Value> {
  label: string;
  value: Value;
  onChange: (value: Value) => void;
}

type TextFieldProps = FieldProps<string> & {
  class?: string;
  placeholder?: string;
  maxLength?: number;
  inputMode?: "numeric";
};

export function Checkbox({ label, value, onChange }: FieldProps<boolean>): JSX.Element {
  return (
    <label class="checkbox">
      <input type="checkbox" checked={value} onChange={() => onChange(!value)} /> {label}
    </label>
  );
}

interface SelectProps<Value extends string> {
  /** This is shown beside the list. A list without one needs an `aria-label`. */
  label?: string;
  "aria-label"?: string;
  /** Each value with its text. */
  options: Record<Value, string> | [value: string | number, text: string][];
  /** Further options, under their headings. An empty group is left out. */
  groups?: Record<string, [value: string, text: string][]>;
  value: string | number | undefined;
  onChange: (value: Value, list: HTMLSelectElement) => void;
  onPointerDown?: () => void;
}

function option([value, text]: [string | number, string]): JSX.Element {
  return (
    <option key={value} value={value}>
      {text}
    </option>
  );
}

export function Select<Value extends string = string>(props: SelectProps<Value>): JSX.Element {
  const { label, options, groups = {}, onChange, ...attributes } = props;
  const list = (
    <select
      {...attributes}
      onChange={({ currentTarget }) => onChange(currentTarget.value as Value, currentTarget)}
    >
      {(Array.isArray(options) ? options : Object.entries<string>(options)).map(option)}
      {Object.entries(groups).map(
        ([heading, members]) =>
          members.length > 0 && (
            <optgroup key={heading} label={heading}>
              {members.map(option)}
            </optgroup>
          ),
      )}
    </select>
  );
  if (!label) return list;
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: `list` is the control
    <label>
      {label}
      {list}
    </label>
  );
}

export function TextField(props: TextFieldProps): JSX.Element {
  const { label, onChange, class: className, ...attributes } = props;
  return (
    <label class={className}>
      {label}
      <input {...attributes} onInput={({ currentTarget }) => onChange(currentTarget.value)} />
    </label>
  );
}
