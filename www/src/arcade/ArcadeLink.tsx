/** Hands a share link on to the view that its game opens it in. */

import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { openLink } from "../core";
import { games } from "../game/registry";
import { replace, route } from "../shell/router";
import { describeLink } from "./core";

function hrefOf(code: string): string {
  const { game, kind } = describeLink(code);
  const target = games.find(({ id }) => id === game)?.links?.[kind](code);
  if (!target) throw new Error("this link is for a game that this page does not have");
  return target;
}

export function ArcadeLink(): JSX.Element {
  const { hash } = route.value;
  const target = useMemo(() => {
    const opened = openLink(hash);
    return opened.kind === "arcade" ? hrefOf(opened.code) : hash;
  }, [hash]);
  useEffect(() => replace(target), [target]);
  return <p class="splash">Loading…</p>;
}
