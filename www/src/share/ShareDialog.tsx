import type { JSX } from "preact";
import { Dialog } from "../shell/Dialog";
import { Icon } from "../shell/Icon";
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
          <button type="button" class="primary" onClick={() => saveLink(url)}>
            <Icon name="download" /> Save as a file
          </button>
        </>
      )}
    </Dialog>
  );
}
