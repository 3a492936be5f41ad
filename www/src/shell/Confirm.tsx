/** A button that asks for confirmation, for actions that cannot be undone. */

import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "./buttons";
import { Dialog } from "./Dialog";
import { attempt } from "./notices";

interface Props {
  label: string;
  /** The label of the button that confirms. */
  confirmLabel: string;
  action: () => Promise<unknown>;
  /** The text that says what will happen. */
  children: ComponentChildren;
}

export function Confirm({ label, confirmLabel, action, children }: Props): JSX.Element {
  const [asking, setAsking] = useState(false);
  const close = (): void => setAsking(false);
  const confirm = (): Promise<void> => attempt(() => action().then(close));
  return (
    <>
      <Button class="quiet" label={label} onClick={() => setAsking(true)} />
      {asking && (
        <Dialog title={`${label}?`} onClose={close}>
          <p>{children}</p>
          <div class="row">
            <Button class="primary" label={confirmLabel} onClick={confirm} />
            <Button label="Cancel" onClick={close} />
          </div>
        </Dialog>
      )}
    </>
  );
}
