/** The controls that add and change a stage's shapes, and close its edges. */

import type { JSX } from "preact";
import { catalogue, type Edge, type Shape, type Vec2 } from "../../../core";
import { Button } from "../../../shell/buttons";
import { Select } from "../../../shell/fields";
import { cleanName, useFieldText } from "../../../shell/text-field";
import type { Selection, ShapeList, StageEditor } from "./editor";
import { SIDES } from "./shapes";

const SIDE_LABELS = { top: "Top", bottom: "Bottom", left: "Left", right: "Right" };

export function StageTools({ editor }: { editor: StageEditor }): JSX.Element {
  const { stage } = editor.shown.value;
  const nameField = useFieldText(stage.name);
  const shapes = editor.shapeCount;
  // Each new shape lies beside the last, so that none hides another.
  const add = (list: ShapeList): void => {
    const from = { x: 400 + 120 * Math.floor(shapes / 2), y: shapes % 2 === 0 ? 660 : 240 };
    editor.add(list, { from, to: { ...from, x: from.x + 200 }, radius: 50 });
  };
  const [selection, shape] = [editor.selection.value, editor.selected];
  return (
    <div class="panel stage-tools">
      <div class="row">
        <Button icon="plus" label="Wall" onClick={() => add("walls")} />
        <Button icon="plus" label="Pit" onClick={() => add("pits")} />
        <small>
          {shapes} of {catalogue.maxShapes} shapes
        </small>
      </div>
      {selection && shape ? (
        <ShapeTools {...{ editor, selection, shape }} />
      ) : (
        <p class="aside shape-tools">
          Drag a wall, a pit or a spawn point, or move it with the arrow keys.
        </p>
      )}
      <div class="edges">
        {SIDES.map((side) => (
          <Select<Edge>
            key={side}
            label={SIDE_LABELS[side]}
            options={{ pit: "Pit", wall: "Wall" }}
            value={stage.edges[side]}
            onChange={(edge) => editor.apply(({ edges }) => Object.assign(edges, { [side]: edge }))}
          />
        ))}
      </div>
      <label>
        Name
        <input
          ref={nameField}
          maxLength={64}
          onChange={({ currentTarget }) =>
            editor.apply((edited) => {
              edited.name = cleanName(currentTarget, stage.name);
            })
          }
        />
      </label>
    </div>
  );
}

function ShapeTools(props: {
  editor: StageEditor;
  selection: Selection;
  shape: Shape;
}): JSX.Element {
  const { editor, selection, shape } = props;
  const { list, index } = selection;
  const mirrored = ({ x, y }: Vec2): Vec2 => ({ x: catalogue.arena.width - x, y });
  const mirror = (): void =>
    editor.add(list, { ...shape, from: mirrored(shape.from), to: mirrored(shape.to) });
  return (
    <div class="row shape-tools">
      <label>
        Thickness
        <input
          type="range"
          min={catalogue.shapeRadii[0]}
          max={catalogue.shapeRadii[1]}
          value={shape.radius}
          onInput={({ currentTarget: { valueAsNumber: radius } }) =>
            editor.preview((stage) => stage[list].splice(index, 1, { ...shape, radius }))
          }
          onChange={() => editor.commit()}
        />
      </label>
      <Button label="Mirror" title="Add the same shape on the other side" onClick={mirror} />
      <Button label="Remove" onClick={() => editor.remove(selection)} />
      <small class="aside">Drag its middle to move it, and a dot to stretch it.</small>
    </div>
  );
}
