/** The button that opens the share dialog. It is disabled while there is no `code`. */

import type { JSX } from "preact";
import { Icon } from "../shell/Icon";
import type { ShareRequest } from "./sharing";
import { share } from "./sharing";

export function ShareButton(request: ShareRequest): JSX.Element {
  return (
    <button type="button" disabled={!request.code} onClick={() => share(request)}>
      <Icon name="share" /> Share
    </button>
  );
}
