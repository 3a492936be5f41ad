/** The dialog that offers a share link, or a file if the link is too long. */

import type { JSX } from "preact";
import { Button } from "../shell/buttons";
import { Dialog } from "../shell/Dialog";
import { Checkbox } from "../shell/fields";
import { useLoading } from "../shell/loading";
import { preference } from "../shell/preference";
import { isServed } from "../study/api";
import { LinkBox } from "./LinkBox";
import { linkUrl, previewUrl, saveLink, share, shareRequest } from "./sharing";

/** Chat programs cut a link that is longer than this. */
const MAX_LINK_CHARS = 4000;
const MAX_WAIT_MILLISECONDS = 2000;

const privateLinks = preference("privateLinks", false);

/** The private link needs no server, so a slow one is not waited for. */
function hasPreviews(): Promise<boolean> {
  const late = new Promise<boolean>((resolve) => setTimeout(resolve, MAX_WAIT_MILLISECONDS, false));
  return Promise.race([isServed(), late]);
}

export function ShareDialog(): JSX.Element | null {
  const served = useLoading(hasPreviews, []).value;
  if (!shareRequest.value) return null;
  const { title, about, code, message } = shareRequest.value;
  const isPrivate = privateLinks.current.value;
  const url = served && !isPrivate ? previewUrl(code) : linkUrl(code);
  const save = (): void => saveLink(linkUrl(code));
  return (
    <Dialog title={title} onClose={() => share(undefined)}>
      <p>{about}</p>
      {url.length <= MAX_LINK_CHARS ? (
        <>
          {served !== undefined && <LinkBox key={url} {...{ title, url, message }} />}
          {served && (
            <Checkbox
              label="Private link: this site never sees it, but a chat shows no picture"
              value={isPrivate}
              onChange={privateLinks.set}
            />
          )}
        </>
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
