/** The button that opens the share dialog. It is disabled while there is no `code`. */

import type { JSX } from "preact";
import { Button } from "../shell/buttons";
import { type ShareRequest, share } from "./sharing";

export function ShareButton(request: ShareRequest): JSX.Element {
  return (
    <Button icon="share" label="Share" disabled={!request.code} onClick={() => share(request)} />
  );
}
