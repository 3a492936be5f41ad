import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { moveLabel } from "../../play/input/labels";
import { Icon } from "../../shell/Icon";
import { Avatar } from "../characters/Avatar";
import { type Duel, TICKS_PER_COUNT } from "./duel";
import { peopleIn } from "./lineup";

/** Buttons wait this long for the focus, or a key still being hammered would press one. */
const FOCUS_MILLISECONDS = 500;

interface Props {
  duel: Duel;
  /** What can be done next. */
  children: ComponentChildren;
}

/** What is laid over the arena when the fight is not on. */
export function Banners({ duel, children }: Props): JSX.Element | null {
  const winner = duel.phase.value === "over" ? duel.reel.scene.peek().winner : undefined;
  if (winner === 0 || winner === 1) {
    const tag = duel.reel.tags[winner];
    return (
      <Menu
        key="over"
        title={tag === "You" ? "You win!" : `${tag} wins`}
        delay={FOCUS_MILLISECONDS}
      >
        <Avatar card={duel.reel.cards[winner]} />
        {children}
      </Menu>
    );
  }
  if (duel.paused.value) {
    return (
      <Menu key="paused" title="Paused" delay={0}>
        <button type="button" class="primary" onClick={() => duel.resume()}>
          <Icon name="play" /> Resume
        </button>
        {children}
      </Menu>
    );
  }
  if (duel.phase.value === "ring-out") return <p class="banner shout">Ring out!</p>;
  return duel.phase.value === "countdown" ? <Countdown duel={duel} /> : null;
}

function Countdown({ duel }: { duel: Duel }): JSX.Element {
  const remaining = Math.max(1, Math.ceil(duel.holding.value / TICKS_PER_COUNT));
  const people = peopleIn(duel.lineup).length;
  return (
    <div class="banner countdown">
      <p key={remaining} class="shout">
        {remaining}
      </p>
      {people > 0 && (
        <p class="coaching">
          Knock the other fighter into the fire. Move with <kbd>{moveLabel(0, people)}</kbd>
          {people > 1 && (
            <>
              {" "}
              and <kbd>{moveLabel(1, people)}</kbd>
            </>
          )}
        </p>
      )}
    </div>
  );
}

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
