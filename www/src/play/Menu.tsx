/** The menus that are laid over a game which is not running. */

import type { JSX, RenderableProps } from "preact";
import { useRef } from "preact/hooks";
import { Button } from "../shell/buttons";
import { useTimeout } from "../shell/useTimeout";

/** After a game's end, buttons wait this long for the focus, or a key still being hammered would press one. */
export const FOCUS_MILLISECONDS = 500;

export function Menu(props: RenderableProps<{ title: string; delay: number }>): JSX.Element {
  const menu = useRef<HTMLElement>(null);
  const focusFirst = (): void => {
    // A visitor who paused by opening a list or a dialog is still using that.
    if (!document.activeElement?.closest("select, dialog"))
      menu.current?.querySelector<HTMLElement>("button, a")?.focus();
  };
  useTimeout(focusFirst, props.delay, [props.delay]);
  return (
    <section class="panel banner menu" ref={menu} aria-label={props.title}>
      <h2 aria-live="polite">{props.title}</h2>
      {props.children}
    </section>
  );
}

export function PauseMenu(props: RenderableProps<{ onResume: () => void }>): JSX.Element {
  return (
    <Menu title="Paused" delay={0}>
      <Button class="primary" icon="play" label="Resume" onClick={props.onResume} />
      {props.children}
    </Menu>
  );
}
