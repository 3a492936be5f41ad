/** The designer's form controls. */

import type { JSX } from "preact";
import { Button, IconButton } from "../../shell/buttons";
import type { FieldProps } from "../../shell/fields";
import type { Study } from "../core";

/** The props of a part of the designer. `onChange` takes the fields of the study that change. */
export interface EditorProps {
  study: Study;
  onChange: (changes: Partial<Study>) => void;
}

type Props<Value> = FieldProps<Value> & { placeholder?: string };

/** Gives the `value` and the `onChange` of the control that edits one field of a record. */
export type Binder<Whole> = <Key extends keyof Whole>(key: Key) => Omit<Props<Whole[Key]>, "label">;

export function binder<Whole>(whole: Whole, onChange: (whole: Whole) => void): Binder<Whole> {
  return (key) => ({
    value: whole[key],
    onChange: (value) => onChange({ ...whole, [key]: value }),
  });
}

/** A text field that reports its value only when it is left. */
export function TextFieldOnBlur(props: Props<string>): JSX.Element {
  const { label, value, onChange, placeholder } = props;
  return (
    <label>
      {label}
      <input
        key={value}
        defaultValue={value}
        placeholder={placeholder}
        onChange={({ currentTarget }) => {
          onChange(currentTarget.value);
          currentTarget.value = value;
        }}
      />
    </label>
  );
}

export function TextArea({ label, value, onChange }: Props<string>): JSX.Element {
  return (
    <label class="full-width">
      {label}
      <textarea
        rows={3}
        value={value}
        onInput={({ currentTarget }) => onChange(currentTarget.value)}
      />
    </label>
  );
}

export function IntegerField({ label, value, onChange }: Props<number>): JSX.Element {
  return (
    <label>
      {label}
      <input
        type="number"
        value={value}
        onChange={({ currentTarget }) => onChange(Number(currentTarget.value))}
      />
    </label>
  );
}

/** Moves or removes the entry at `index` of a list. */
export function ListTools<Entry>(props: {
  what: string;
  list: Entry[];
  index: number;
  onChange: (list: Entry[]) => void;
}): JSX.Element {
  const { what, list, index, onChange } = props;
  const without = list.toSpliced(index, 1);
  const move = (name: "up" | "down", to: number): JSX.Element => (
    <IconButton
      icon={name}
      class="quiet"
      label={`Move ${what} ${name}`}
      disabled={to < 0 || to >= list.length}
      onClick={() => onChange(without.toSpliced(to, 0, ...list.slice(index, index + 1)))}
    />
  );
  return (
    <div class="list-tools">
      {move("up", index - 1)}
      {move("down", index + 1)}
      <IconButton
        icon="cross"
        label={`Remove ${what}`}
        class="quiet"
        onClick={() => onChange(without)}
      />
    </div>
  );
}

/** A button for each kind of thing that can be added. */
export function AddButtons<Kind extends string>(props: {
  label: string;
  kinds: Record<Kind, string>;
  onAdd: (kind: Kind) => void;
}): JSX.Element {
  const { label, kinds, onAdd } = props;
  return (
    <div class="row full-width">
      <span class="aside">{label}</span>
      {(Object.keys(kinds) as Kind[]).map((kind) => (
        <Button key={kind} icon="plus" label={kinds[kind]} onClick={() => onAdd(kind)} />
      ))}
    </div>
  );
}
