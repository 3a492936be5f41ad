/** The button that ends a run early. */

import type { JSX } from "preact";
import { Confirm } from "../../../shell/Confirm";
import { givenUp } from "../engine/core";
import { changeRun } from "./runs";
import type { RunKind } from "./storage";

export function GiveUp({ kind }: { kind: RunKind }): JSX.Element {
  return (
    <Confirm
      label="Give up"
      confirmLabel="End the run"
      action={async () => changeRun(kind, givenUp)}
    >
      The run ends here, as if you had no hearts left. If you have won a fight, you keep your
      fighter.
    </Confirm>
  );
}
