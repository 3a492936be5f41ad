import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { ControlsDialog } from "./ControlsDialog";

export function ControlsButton(): JSX.Element {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <button type="button" onClick={() => setIsOpen(true)}>
        Controls
      </button>
      {isOpen && <ControlsDialog onClose={() => setIsOpen(false)} />}
    </>
  );
}
