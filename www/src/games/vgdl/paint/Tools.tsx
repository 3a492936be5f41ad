/** The painter's brushes, its history and the level's size. */

import type { JSX } from "preact";
import { Button } from "../../../shell/buttons";
import { plural } from "../../../shell/format";
import { UndoButtons } from "../../../shell/undo";
import { SpritePicture } from "../Pictures";
import type { LevelEditor } from "./editor";

const MAX_SIDE = 64;

export function Brushes(props: {
  editor: LevelEditor;
  chosen: string;
  onChoose: (character: string) => void;
}): JSX.Element {
  const { editor, chosen, onChoose } = props;
  const { legend } = editor.first;
  const brushes = new Map([[editor.blank, []], ...legend.symbols]);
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
          {types
            .map((of) => legend.cast[of])
            .filter((each) => each?.part !== "scenery")
            .map((each) => each?.name)
            .join(", ") || "empty"}
        </button>
      ))}
    </fieldset>
  );
}

export function Tools({ editor }: { editor: LevelEditor }): JSX.Element {
  const rows = editor.rows.value;
  return (
    <div class="paint-tools">
      <UndoButtons history={editor.history} />
      <Size editor={editor} axis="columns" count={rows[0]?.length ?? 0} />
      <Size editor={editor} axis="rows" count={rows.length} />
    </div>
  );
}

function Size(props: {
  editor: LevelEditor;
  axis: "columns" | "rows";
  count: number;
}): JSX.Element {
  const { editor, axis, count } = props;
  return (
    <span class="stepper">
      <Button
        label="−"
        aria-label={`Fewer ${axis}`}
        disabled={count <= 1}
        onClick={() => editor.resize(axis, -1)}
      />
      {plural(count, axis.slice(0, -1))}
      <Button
        label="+"
        aria-label={`More ${axis}`}
        disabled={count >= MAX_SIDE}
        onClick={() => editor.resize(axis, 1)}
      />
    </span>
  );
}
