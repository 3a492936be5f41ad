import type { JSX } from "preact";
import { Button } from "../shell/buttons";
import { Dialog } from "../shell/Dialog";
import { LinkBox } from "./LinkBox";
import { linkUrl, saveLink, shareRequest } from "./sharing";

/** Past this, chat programs cut a link. */
const MAX_LINK_CHARS = 4000;

function close(): void {
  shareRequest.value = undefined;
}

export function ShareDialog(): JSX.Element | null {
  if (!shareRequest.value) return null;
  const { title, about, code } = shareRequest.value;
  const url = linkUrl(code);
  return (
    <Dialog title={title} onClose={close}>
      <p>{about}</p>
      {url.length <= MAX_LINK_CHARS ? (
        <LinkBox title={title} url={url} />
      ) : (
        <>
          <p class="aside">
            This one is too long for a link. Send the file; it opens when dropped on the page, or
            loaded under Characters.
          </p>
          <Button
            class="primary"
            icon="download"
            label="Save as a file"
            onClick={() => saveLink(url)}
          />
        </>
      )}
    </Dialog>
  );
}
