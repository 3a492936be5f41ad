/** Stands in for a view that cannot be shown, and offers a way on. */

import type { ComponentChildren, JSX } from "preact";
import { Button, LinkButton } from "./buttons";

interface Props {
  title: string;
  /** Whether loading the page again might help. */
  reload?: boolean;
  children: ComponentChildren;
}

export function ErrorView({ title, reload, children }: Props): JSX.Element {
  return (
    <section class="message">
      <h1>{title}</h1>
      <p role="alert">{children}</p>
      {reload ? (
        <Button class="primary" label="Reload" onClick={() => location.reload()} />
      ) : (
        <LinkButton class="primary" label="Go to the front page" href="#/" />
      )}
    </section>
  );
}
