/** A link to copy, send or scan. */

import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { encode } from "uqr";
import { Button } from "../shell/buttons";

/** A camera cannot read the QR code of a longer link. */
const MAX_QR_CHARS = 900;

export function LinkBox({
  title,
  url,
  message,
}: {
  title: string;
  url: string;
  message?: string;
}): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const [status, setStatus] = useState("");
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(message ? `${message}\n${url}` : url);
      setStatus("Copied.");
    } catch {
      field.current?.select();
      setStatus("The browser would not copy it. It is selected, for you to copy.");
    }
  };
  const send = (): Promise<void> =>
    navigator.share({ title, url, text: message }).catch((error: unknown) => {
      const dismissed = error instanceof DOMException && error.name === "AbortError";
      if (!dismissed) setStatus("That did not work. Copy the link instead.");
    });
  return (
    <div class="link-box">
      {url.length <= MAX_QR_CHARS && <QrCode text={url} />}
      <div>
        {message && <p class="share-message">{message}</p>}
        <input
          ref={field}
          aria-label="Link"
          readOnly
          value={url}
          onFocus={({ currentTarget }) => currentTarget.select()}
        />
        <div class="row">
          <Button
            class="primary"
            label={message ? "Copy result and link" : "Copy link"}
            onClick={copy}
          />
          {"share" in navigator && <Button icon="share" label="Send…" onClick={send} />}
          <span role="status">{status}</span>
        </div>
        {/^(localhost|127\.|\[::1\])/.test(location.hostname) && (
          <p class="aside">
            This address is your own machine's. For others to follow it, host Solarium where they
            can reach it.
          </p>
        )}
      </div>
    </div>
  );
}

function QrCode({ text }: { text: string }): JSX.Element {
  const { data, size } = encode(text, { border: 4 });
  const modules = data.flatMap((row, y) =>
    row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")),
  );
  return (
    <svg class="qr" viewBox={`0 0 ${size} ${size}`} role="img" aria-label="The link as a QR code">
      <path d={modules.join("")} />
    </svg>
  );
}
