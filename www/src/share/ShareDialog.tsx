import type { JSX } from "preact";
import { Dialog } from "../shell/Dialog";
import { Icon } from "../shell/Icon";
import { LinkBox } from "./LinkBox";
import { linkUrl, offer, saveLink } from "./sharing";

/** Past this, chat programs cut a link. */
const LONGEST_LINK = 4000;

function close(): void {
  offer.value = undefined;
}

export function ShareDialog(): JSX.Element | null {
  if (!offer.value) return null;
  const { title, about, code } = offer.value;
  const url = linkUrl(code);
  return (
    <Dialog title={title} onClose={close}>
      <p>{about}</p>
      {url.length <= LONGEST_LINK ? (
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
