import type { ComponentChildren, JSX } from "preact";

interface Props {
  title: string;
  /** Whether loading the page again might help. */
  reload?: boolean;
  children: ComponentChildren;
}

/** Stands in for a view that cannot be shown, with a way on. */
export function ErrorView({ title, reload, children }: Props): JSX.Element {
  return (
    <section class="error-view">
      <h1>{title}</h1>
      <p role="alert">{children}</p>
      {reload ? (
        <button type="button" class="primary" onClick={() => location.reload()}>
          Reload
        </button>
      ) : (
        <a class="button primary" href="#/">
          Go to the front page
        </a>
      )}
    </section>
  );
}
