/** The part of the study designer that edits its items. */

import type { JSX } from "preact";
import { TextField } from "../../shell/fields";
import { attempt } from "../../shell/notices";
import type { Item } from "../core";
import type { Choice } from "../plugin";
import { pluginOf } from "../plugins";
import { ChooseButtons } from "./ChooseButtons";
import { unusedId } from "./drafts";
import { type EditorProps, ListTools, TextFieldOnBlur } from "./fields";

/** Parses one target, such as "fun = 3". */
function parseTarget(text: string): [name: string, value: number] {
  const [, name, value] = /^\s*(.+?)\s*[=:]\s*(-?\d*\.?\d+)\s*$/.exec(text) ?? [];
  if (name) return [name, Number(value)];
  throw new Error(`write targets like “fun = 3, difficulty = 0.5”, not “${text.trim()}”`);
}

function targetsOf(text: string): Item["targets"] {
  const parts = text.split(/[,;]/).filter((part) => part.trim());
  return Object.fromEntries(parts.map(parseTarget));
}

export function ItemsEditor({ study, onChange }: EditorProps): JSX.Element {
  const { items } = study;
  /** Sets the items, and updates the steps that name one which was renamed or removed. */
  const update = (next: Item[], renamed: Record<string, string> = {}): void => {
    const follow = (id: string): string => (Object.hasOwn(renamed, id) && renamed[id]) || id;
    const remains = (id: string): boolean => next.some((item) => item.id === id);
    const steps = study.steps.map((step) => ({
      ...step,
      items: step.items.map(follow).filter(remains),
    }));
    onChange({ items: next, steps });
  };
  const add = (choices: Choice[]): void => {
    const next = [...items];
    for (const { name, group, playable } of choices)
      next.push({ id: unusedId(name, next), group, targets: {}, content: playable });
    update(next);
  };
  const row = (item: Item, index: number): JSX.Element => {
    const { Portrait } = pluginOf(item.content);
    const changed = (changes: Partial<Item>): Item[] => items.with(index, { ...item, ...changes });
    const rename = (typed: string): void => {
      const id = unusedId(typed.trim() || item.id, items.toSpliced(index, 1));
      update(changed({ id }), { [item.id]: id });
    };
    return (
      <li key={index} class="item-row" aria-label={item.id}>
        <Portrait playable={item.content} />
        <TextFieldOnBlur label="Id" value={item.id} onChange={rename} />
        <TextField
          label="Group"
          placeholder="none"
          value={item.group}
          onChange={(group) => update(changed({ group }))}
        />
        <TextFieldOnBlur
          label="Targets"
          placeholder="none"
          value={Object.entries(item.targets)
            .map((target) => target.join(" = "))
            .join(", ")}
          onChange={(text) => attempt(() => update(changed({ targets: targetsOf(text) })))}
        />
        <ListTools what={item.id} list={items} index={index} onChange={update} />
      </li>
    );
  };
  return (
    <section class="panel" aria-label="Items">
      <h2>Items</h2>
      <p class="aside">
        Participants see none of this. Groups are tested against each other, and ratings are
        correlated with targets such as “fun = 3”.
      </p>
      <ul class="lines">{items.map(row)}</ul>
      <ChooseButtons verb="Add" min={1} onChosen={add} />
    </section>
  );
}
