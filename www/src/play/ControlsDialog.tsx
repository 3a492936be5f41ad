/** The dialog in which the visitor changes keys and mouse buttons, and maps gamepads. */

import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { games } from "../game/registry";
import { Button } from "../shell/buttons";
import { Dialog } from "../shell/Dialog";
import { Select } from "../shell/fields";
import { TableHead } from "../shell/layout";
import { lazy } from "../shell/lazy";
import {
  ABILITIES,
  ACTIONS,
  type Action,
  bindings,
  DEFAULT_BINDINGS,
  rebindKey,
  rebindMouse,
} from "./input/bindings";
import { connectedPads } from "./input/gamepad-state";
import { SLOTS } from "./input/intent";
import { keyLabel, MOUSE_BUTTONS } from "./input/labels";

const NAMES: Record<Action, string> = {
  up: "Up",
  left: "Left",
  down: "Down",
  right: "Right",
  ability1: "Ability 1",
  ability2: "Ability 2",
  ability3: "Ability 3",
};
/** These keys cannot be bound, because the page needs them for pausing and navigation. */
const RESERVED = /^(Escape|Tab|(Control|Alt|Meta).*|)$/;

const GamepadList = lazy(async () => (await import("./GamepadList")).GamepadList);

export function ControlsDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const [waiting, setWaiting] = useState<{ person: 0 | 1; action: Action }>();
  useLayoutEffect(() => {
    if (!waiting) return;
    const onKey = (event: KeyboardEvent): void => {
      if (event.code !== "Tab") event.preventDefault();
      event.stopPropagation();
      if (!RESERVED.test(event.code)) rebindKey(waiting.person, waiting.action, event.code);
      setWaiting(undefined);
    };
    addEventListener("keydown", onKey, { capture: true });
    return () => removeEventListener("keydown", onKey, { capture: true });
  }, [waiting]);

  const { keys, mouse } = bindings.current.value;
  const keyButton = (person: 0 | 1, action: Action): JSX.Element => {
    const isWaiting = waiting?.person === person && waiting.action === action;
    const label = isWaiting ? "Press a key" : keyLabel(keys[person][action]);
    return (
      <Button
        label={label}
        aria-label={`${NAMES[action]}, player ${person + 1}: ${label}`}
        onClick={() => setWaiting({ person, action })}
      />
    );
  };
  return (
    <Dialog title="Controls" onClose={onClose}>
      {connectedPads.value.length > 0 && <GamepadList />}
      <table class="bindings">
        <TableHead columns={["Action", "Player 1", "Player 2", "Mouse"]} />
        <tbody>
          {ACTIONS.map((action) => {
            const slot = SLOTS.find((each) => action === ABILITIES[each]);
            return (
              <tr key={action}>
                <th scope="row">{NAMES[action]}</th>
                <td>{keyButton(0, action)}</td>
                <td>{keyButton(1, action)}</td>
                <td>
                  {slot !== undefined && (
                    <Select
                      aria-label={`${NAMES[action]}, mouse`}
                      options={[...MOUSE_BUTTONS.entries()]}
                      value={mouse[slot]}
                      onChange={(button) => rebindMouse(slot, Number(button))}
                    />
                  )}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {games.map(({ id, ControlOptions }) => ControlOptions && <ControlOptions key={id} />)}
      <p class="aside">
        Alone, you can use both players' keys. On a standard gamepad the left stick moves, the right
        one aims, and the abilities are RT, RB and LT, or A, B and X.
        {connectedPads.value.length === 0 && " To map a gamepad, press one of its buttons."}
      </p>
      <Button label="Reset" onClick={() => bindings.set(DEFAULT_BINDINGS)} />
    </Dialog>
  );
}
