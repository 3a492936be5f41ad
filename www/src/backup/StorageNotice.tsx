/** Says that the browser may clear the visitor's work. It has a place of its own, so it covers nothing. */

import { render } from "preact";
import { IconButton } from "../shell/buttons";
import { href } from "../shell/router";
import "../styles/backup.css";

/** Calls `onSeen` once the notice has been on screen. CSS hides it during play and in studies. */
export function showStorageNotice(onSeen: () => void): void {
  const host = document.createElement("aside");
  Object.assign(host, { className: "storage-notice", ariaLabel: "Storage", ariaLive: "polite" });
  document.body.prepend(host);
  const observer = new IntersectionObserver((changes) => {
    if (changes.some(({ isIntersecting }) => isIntersecting)) onSeen();
  });
  observer.observe(host);
  const close = (): void => {
    onSeen();
    observer.disconnect();
    host.remove();
  };
  render(
    <>
      <p>
        This browser may clear what you keep here.{" "}
        <a href={href("backup")} onClick={() => setTimeout(close)}>
          Back it up
        </a>
      </p>
      <IconButton icon="cross" class="quiet" label="Hide this note" onClick={close} />
    </>,
    host,
  );
}
