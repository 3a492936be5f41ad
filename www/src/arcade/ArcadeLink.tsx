import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { openLink } from "../core";
import { href, replace, route } from "../shell/router";
import { kindOfLink } from "./core";

function addressOf(code: string): string {
  const link = kindOfLink(code);
  switch (link.kind) {
    case "mission":
      return href("mission", { mission: code });
    case "defence":
      return href("defend", { replay: code });
    case "ruleset":
      return href(`${link.game}-rules`, { rules: code });
    case "sitting":
      return href(`${link.game}-play`, { replay: code });
    case "course":
      return href("vgdl-play", { level: code });
    case "attempt":
      return href("vgdl-play", { replay: code });
  }
}

/** Hands a share link on to its game's view. */
export function ArcadeLink(): JSX.Element {
  const { hash } = route.value;
  const target = useMemo(() => {
    const opened = openLink(hash);
    return opened.kind === "arcade" ? addressOf(opened.code) : hash;
  }, [hash]);
  useEffect(() => replace(target), [target]);
  return <p class="splash">Loading…</p>;
}
