/** The button that opens the Controls dialog. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../shell/buttons";
import { ControlsDialog } from "./ControlsDialog";

export function ControlsButton(): JSX.Element {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <Button label="Controls" onClick={() => setIsOpen(true)} />
      {isOpen && <ControlsDialog onClose={() => setIsOpen(false)} />}
    </>
  );
}
