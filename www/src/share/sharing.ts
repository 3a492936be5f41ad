/** Share links, and the state of the dialog that offers one. */

import { signal } from "@preact/signals";
import { catalogue } from "../core";
import { download } from "../shell/files";

export interface ShareRequest {
  title: string;
  /** A sentence that says what the link holds. */
  about: string;
  code: string;
  /** What is copied before the link, such as a result. */
  message?: string;
}

/** What the share dialog shows, while it is open. */
export const shareRequest = signal<ShareRequest | undefined>(undefined);

/** Opens the share dialog, or closes it. */
export function share(next: ShareRequest | undefined): void {
  shareRequest.value = next;
}

export function linkHref(code: string): string {
  return catalogue.linkMarker + code;
}

export function linkUrl(code: string): string {
  return urlOf(linkHref(code));
}

/** The server's page that shows a link's picture in a chat, and then opens it. */
export function previewUrl(code: string): string {
  return new URL(`p/${code}`, location.href).href;
}

export function urlOf(hash: string): string {
  return location.origin + location.pathname + hash;
}

export function saveLink(url: string): void {
  download({ name: "solarium-link.txt", text: `${url}\n` });
}
