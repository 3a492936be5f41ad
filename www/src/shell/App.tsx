/** The frame of the page: the masthead, the current view, and what is laid over them. */

import type { ComponentChildren, ComponentType, JSX } from "preact";
import { useEffect, useErrorBoundary, useLayoutEffect, useRef } from "preact/hooks";
import { currentGame, firstGame, gameQuery } from "../game/registry";
import { shareRequest } from "../share/sharing";
import { ErrorView } from "./ErrorView";
import { acceptDroppedFiles } from "./files";
import { Icon } from "./Icon";
import { lazy } from "./lazy";
import { NoticeList } from "./NoticeList";
import { sentenceOf } from "./notices";
import { href, type Route, route } from "./router";
import sun from "./sun.svg";
import { tolerateTranslation } from "./translation";
import { viewNamed } from "./views";

const ShareDialog = lazy(async () => (await import("../share/ShareDialog")).ShareDialog);

export function App(): JSX.Element {
  const { view } = route.value;
  const { title, View } = viewNamed(view);
  const main = useRef<HTMLElement>(null);
  useEffect(() => {
    document.title = title ? `${title} · Solarium` : "Solarium";
    scrollTo(0, 0);
    if (!main.current?.contains(document.activeElement))
      main.current?.focus({ preventScroll: true });
  }, [title]);
  useLayoutEffect(() => acceptDroppedFiles(firstGame().onFiles), []);
  useLayoutEffect(tolerateTranslation, []);

  const game = currentGame.value;
  const tab = (name: string, label: string, Badge?: ComponentType, query = {}): JSX.Element => (
    <a key={name} href={href(name, query)} aria-current={view === name ? "page" : undefined}>
      {label} {Badge && <Badge />}
    </a>
  );
  return (
    <>
      <header class="masthead">
        <a class="brand" href={href("")} aria-label="Solarium">
          <img src={sun} alt="" width="28" height="28" />
          <span>Solarium</span>
        </a>
        <a
          class="switcher"
          href={href("games")}
          aria-label={`Games: you are in ${game.name}`}
          title="Choose a game"
        >
          <Icon name="games" />
          <span>Games</span>
        </a>
        <nav aria-label="Main">
          {Object.entries(game.views).map(
            ([name, view]) => view.tab && tab(name, view.tab, view.Badge),
          )}
          {tab("rank", "Rank", undefined, gameQuery())}
          {tab("studies", "Studies", undefined, gameQuery())}
        </nav>
      </header>
      <main ref={main} tabIndex={-1}>
        <ErrorBoundary key={view}>
          <View />
        </ErrorBoundary>
      </main>
      {shareRequest.value && <ShareDialog />}
      <NoticeList />
    </>
  );
}

/** Shows what a view threw, such as a damaged character in its address, in place of the view. */
function ErrorBoundary({ children }: { children: ComponentChildren }): ComponentChildren {
  const failedAt = useRef<Route | undefined>(undefined);
  const [error] = useErrorBoundary(() => {
    failedAt.current = route.peek();
  }) as [unknown, () => void];
  // An error belongs to its own visit, so another address gets a fresh try.
  if (failedAt.current !== route.value) return children;
  return <ErrorView title="This could not be opened">{sentenceOf(error)}</ErrorView>;
}
