import { signal } from "@preact/signals";
import { catalogue } from "../core";

export interface Offer {
  title: string;
  /** What whoever opens it gets. */
  about: string;
  code: string;
}

/** What the share dialog shows, while it is open. */
export const offer = signal<Offer | undefined>(undefined);

export function share(next: Offer): void {
  offer.value = next;
}

export function linkHref(code: string): string {
  return catalogue.linkMarker + code;
}

export function linkUrl(code: string): string {
  return location.origin + location.pathname + linkHref(code);
}
