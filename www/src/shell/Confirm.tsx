import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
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
      <button type="button" class="quiet" onClick={() => setAsking(true)}>
        {label}
      </button>
      {asking && (
        <Dialog title={`${label}?`} onClose={close}>
          <p>{children}</p>
          <div class="row">
            <button
              type="button"
              class="primary"
              onClick={() => attempt(() => action().then(close))}
            >
              {confirmLabel}
            </button>
            <button type="button" onClick={close}>
              Cancel
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}
