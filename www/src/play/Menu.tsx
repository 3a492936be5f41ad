import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Icon } from "../shell/Icon";

/** After a game's end, buttons wait this long for the focus, or a key still being hammered would press one. */
export const FOCUS_MILLISECONDS = 500;

/** Laid over a game that is not running. */
export function Menu(props: {
  title: string;
  delay: number;
  children: ComponentChildren;
}): JSX.Element {
  const menu = useRef<HTMLElement>(null);
  useEffect(() => {
    const focusFirst = (): void => {
      // A visitor who paused by opening a list or a dialog is still using that.
      if (!document.activeElement?.closest("select, dialog"))
        menu.current?.querySelector<HTMLElement>("button, a")?.focus();
    };
    const timer = setTimeout(focusFirst, props.delay);
    return () => clearTimeout(timer);
  }, [props.delay]);
  return (
    <section class="banner menu" ref={menu} aria-label={props.title}>
      <h2 aria-live="polite">{props.title}</h2>
      {props.children}
    </section>
  );
}

export function PauseMenu({
  onResume,
  children,
}: {
  onResume: () => void;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <Menu title="Paused" delay={0}>
      <button type="button" class="primary" onClick={onResume}>
        <Icon name="play" /> Resume
      </button>
      {children}
    </Menu>
  );
}
