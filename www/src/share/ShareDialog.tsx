/** The dialog that offers a share link, or a file if the link is too long. */

import type { JSX } from "preact";
import { Button } from "../shell/buttons";
import { Dialog } from "../shell/Dialog";
import { LinkBox } from "./LinkBox";
import { linkUrl, saveLink, share, shareRequest } from "./sharing";

/** Chat programs cut a link that is longer than this. */
const MAX_LINK_CHARS = 4000;

export function ShareDialog(): JSX.Element | null {
  if (!shareRequest.value) return null;
  const { title, about, code } = shareRequest.value;
  const url = linkUrl(code);
  const save = (): void => saveLink(url);
  return (
    <Dialog title={title} onClose={() => share(undefined)}>
      <p>{about}</p>
      {url.length <= MAX_LINK_CHARS ? (
        <LinkBox title={title} url={url} />
      ) : (
        <>
          <p class="aside">
            This one is too long for a link. Send the file; it opens when dropped on the page, or
            loaded under Characters.
          </p>
          <Button class="primary" icon="download" label="Save as a file" onClick={save} />
        </>
      )}
    </Dialog>
  );
}
