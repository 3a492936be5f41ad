/** A piece of content as a card, and the button that keeps it. */

import type { ComponentChildren, JSX } from "preact";
import { Button, LinkButton } from "../shell/buttons";
import type { Collection } from "./collection";

interface CardProps {
  name: string;
  playHref: string;
  /** A second link, beside Play. */
  more?: [label: string, href: string];
  /** The content's picture, and whatever else is known of it. */
  children?: ComponentChildren;
}

export function ContentCard({ name, playHref, more, children }: CardProps): JSX.Element {
  return (
    <article class="panel game-card" aria-label={name}>
      <h3>{name}</h3>
      {children}
      <div class="button-pairs">
        <LinkButton class="primary" icon="play" label="Play" href={playHref} />
        {more && <LinkButton label={more[0]} href={more[1]} />}
      </div>
    </article>
  );
}

/** Adds content to a collection, or removes it. It is disabled while there is no `code`. */
export function KeepButton(props: {
  collection: Pick<Collection, "has" | "toggle">;
  code: string;
}): JSX.Element {
  const { collection, code } = props;
  return (
    <Button
      class="keep"
      icon="star"
      label="Keep"
      disabled={!code}
      aria-pressed={collection.has(code)}
      onClick={() => collection.toggle(code)}
    />
  );
}
