import type { ComponentChildren, JSX } from "preact";
import { useEffect, useErrorBoundary, useLayoutEffect, useRef } from "preact/hooks";
import { currentGame } from "../games";
import { offer } from "../share/sharing";
import { loadFiles } from "../sol/characters/loading";
import { RunBadge } from "../sol/evolve/RunBadge";
import { VIEWS } from "../views";
import { deferred } from "./deferred";
import { acceptDroppedFiles } from "./files";
import { Icon } from "./Icon";
import { Mishap } from "./Mishap";
import { NoticeBoard } from "./NoticeBoard";
import { sentenceOf } from "./notices";
import { href, type Route, route } from "./router";
import sun from "./sun.svg";
import { tolerateTranslation } from "./translation";

const ShareDialog = deferred(async () => (await import("../share/ShareDialog")).ShareDialog);

export function App(): JSX.Element {
  const { view } = route.value;
  const { title, View } = VIEWS.get(view) ?? { title: "Not found", View: NotFound };
  const main = useRef<HTMLElement>(null);
  useEffect(() => {
    document.title = title ? `${title} · Solarium` : "Solarium";
    scrollTo(0, 0);
    if (!main.current?.contains(document.activeElement))
      main.current?.focus({ preventScroll: true });
  }, [title]);
  useLayoutEffect(() => acceptDroppedFiles(loadFiles), []);
  useLayoutEffect(tolerateTranslation, []);

  const game = currentGame.value;
  const tab = (target: string, label: string, query?: { game: string }): JSX.Element => (
    <a key={target} href={href(target, query)} aria-current={view === target ? "page" : undefined}>
      {label} {target === "evolve" && <RunBadge />}
    </a>
  );
  const ofGame = game.id === "sol" ? undefined : { game: game.id };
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
          aria-label={`Games: ${game.name}`}
          title="Choose a game"
        >
          <Icon name="games" />
          <span>{game.name}</span>
        </a>
        <nav aria-label="Main">
          {Object.entries(game.tabs).map(([target, label]) => tab(target, label))}
          {tab("rank", "Rank", ofGame)}
          {tab("studies", "Studies", ofGame)}
        </nav>
      </header>
      <main ref={main} tabIndex={-1}>
        <Guard key={view}>
          <View />
        </Guard>
      </main>
      {offer.value && <ShareDialog />}
      <NoticeBoard />
    </>
  );
}

/** Shows what a view threw, such as a damaged character in its address, in place of the view. */
function Guard({ children }: { children: ComponentChildren }): ComponentChildren {
  const failedAt = useRef<Route | undefined>(undefined);
  const [error] = useErrorBoundary(() => {
    failedAt.current = route.peek();
  }) as [unknown, () => void];
  // An error belongs to its own visit, so another address gets a fresh try.
  if (failedAt.current !== route.value) return children;
  return <Mishap title="This could not be opened">{sentenceOf(error)}</Mishap>;
}

function NotFound(): JSX.Element {
  return <Mishap title="Nothing here">There is no view at this address.</Mishap>;
}
