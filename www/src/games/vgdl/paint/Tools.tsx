/** The level editor's brushes, its Undo and Redo, and the buttons that resize the level. */

import type { JSX } from "preact";
import { Button } from "../../../shell/buttons";
import { plural } from "../../../shell/format";
import { UndoButtons } from "../../../shell/undo";
import { SpritePicture } from "../Pictures";
import { inWords } from "../words";
import type { LevelEditor } from "./editor";

const MAX_SIDE = 64;

type BrushesProps = { editor: LevelEditor; chosen: string; onChoose: (character: string) => void };

export function Brushes({ editor, chosen, onChoose }: BrushesProps): JSX.Element {
  const { legend } = editor.original;
  const brushes = new Map([[editor.blank, []], ...legend.symbols]);
  const labelOf = (types: number[]): string => {
    const infos = types.flatMap((type) => legend.types[type] ?? []);
    return infos.flatMap(({ name, role }) => (role === "scenery" ? [] : inWords(name))).join(", ");
  };
  return (
    <fieldset class="row brushes" aria-label="Brushes">
      {[...brushes].map(([character, types]) => (
        <button
          key={character}
          type="button"
          aria-pressed={character === chosen}
          onClick={() => onChoose(character)}
        >
          <SpritePicture types={types} legend={legend} />
          {labelOf(types) || "empty"}
        </button>
      ))}
    </fieldset>
  );
}

export function Tools({ editor }: { editor: LevelEditor }): JSX.Element {
  const rows = editor.rows.value;
  const stepper = (axis: "columns" | "rows", count: number): JSX.Element => {
    const [shrink, grow] = [() => editor.resize(axis, -1), () => editor.resize(axis, 1)];
    return (
      <span class="stepper">
        <Button label="−" aria-label={`Fewer ${axis}`} disabled={count <= 1} onClick={shrink} />
        {plural(count, axis.slice(0, -1))}
        <Button label="+" aria-label={`More ${axis}`} disabled={count >= MAX_SIDE} onClick={grow} />
      </span>
    );
  };
  return (
    <div class="paint-tools">
      <UndoButtons history={editor.history} />
      {stepper("columns", rows[0]?.length ?? 0)}
      {stepper("rows", rows.length)}
    </div>
  );
}
