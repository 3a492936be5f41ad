/** A playable's picture with its name, or with a `label`, as a link to it. */

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { linkHref } from "../share/sharing";
import type { Playable } from "./core";
import { pluginOf } from "./plugins";

export function ContentLink(props: { playable: Playable; label?: string }): JSX.Element {
  const { playable, label } = props;
  const { Portrait, nameOf } = pluginOf(playable);
  const name = useMemo(() => label ?? nameOf(playable), [playable, label]);
  return (
    <a class="content-link" href={linkHref(playable)}>
      <Portrait playable={playable} />
      <span>{name}</span>
    </a>
  );
}
