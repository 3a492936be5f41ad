import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { openLink } from "../core";
import { href, replace, route } from "../shell/router";
import { kindOfLink, type LinkKind } from "./core";

const ADDRESSES: Record<LinkKind, (code: string) => string> = {
  mission: (mission) => href("mission", { mission }),
  defence: (replay) => href("defend", { replay }),
};

/** Hands a share link on to its game's view. */
export function ArcadeLink(): JSX.Element {
  const { hash } = route.value;
  const target = useMemo(() => {
    const opened = openLink(hash);
    return opened.kind === "arcade" ? ADDRESSES[kindOfLink(opened.code)](opened.code) : hash;
  }, [hash]);
  useEffect(() => replace(target), [target]);
  return <p class="splash">Loading…</p>;
}
