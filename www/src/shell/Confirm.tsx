import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "./buttons";
import { Dialog } from "./Dialog";
import { attempt } from "./notices";

interface Props {
  label: string;
  /** What the second button says. */
  confirmLabel: string;
  action: () => Promise<unknown>;
  /** What will happen. */
  children: ComponentChildren;
}

/** A button for what cannot be undone. */
export function Confirm({ label, confirmLabel, action, children }: Props): JSX.Element {
  const [asking, setAsking] = useState(false);
  const close = (): void => setAsking(false);
  return (
    <>
      <Button class="quiet" label={label} onClick={() => setAsking(true)} />
      {asking && (
        <Dialog title={`${label}?`} onClose={close}>
          <p>{children}</p>
          <div class="row">
            <Button
              class="primary"
              label={confirmLabel}
              onClick={() => attempt(() => action().then(close))}
            />
            <Button label="Cancel" onClick={close} />
          </div>
        </Dialog>
      )}
    </>
  );
}
