/** The connected gamepads in the Controls dialog, each with a way to map it. */

import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Button } from "../shell/buttons";
import "../styles/gamepads.css";
import { GamepadMapper } from "./GamepadMapper";
import { FALLBACK, type Mapping, mappingOf, STANDARD, setMapping } from "./input/gamepad-mapping";
import { connectedPads, type PadState } from "./input/gamepad-state";

const DESCRIPTIONS = new Map([
  [STANDARD, "Standard layout."],
  [FALLBACK, "Its layout is unknown, so it cannot aim or pause until you map it."],
]);

export function GamepadList(): JSX.Element[] {
  return connectedPads.value.map((pad) => <GamepadRow key={`${pad.index} ${pad.id}`} pad={pad} />);
}

function GamepadRow({ pad }: { pad: PadState }): JSX.Element {
  // Undefined until the first mapping begins, so that only its end moves the focus.
  const [isMapping, setIsMapping] = useState<boolean>();
  const mapButton = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    if (isMapping === false) mapButton.current?.focus();
  }, [isMapping]);
  const finish = (mapping?: Mapping): void => {
    if (mapping) setMapping(pad.id, mapping);
    setIsMapping(false);
  };
  const builtIn = DESCRIPTIONS.get(mappingOf(pad));
  return (
    <section class="panel gamepad" aria-label={`Gamepad ${pad.index + 1}`}>
      <h3>{pad.id || "Gamepad"}</h3>
      {isMapping ? (
        <GamepadMapper pad={pad} onDone={finish} />
      ) : (
        <div class="row">
          <p class="aside">{builtIn ?? "Mapped by you."}</p>
          <button
            type="button"
            ref={mapButton}
            class={mappingOf(pad) === FALLBACK ? "primary" : undefined}
            onClick={() => setIsMapping(true)}
          >
            Map it
          </button>
          {!builtIn && <Button label="Forget the mapping" onClick={() => setMapping(pad.id)} />}
        </div>
      )}
    </section>
  );
}
