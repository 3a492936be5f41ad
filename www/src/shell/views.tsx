/** The views that all games share, and the look-up of any view by its name. */

import type { ComponentType, JSX } from "preact";
import { useMemo } from "preact/hooks";
import { arcadeViews, withArcade } from "../arcade/lazy";
import { openLink } from "../core";
import type { ViewEntry } from "../game/plugin";
import { currentGame, firstGame } from "../game/registry";
import { ErrorView } from "./ErrorView";
import { GamesView } from "./GamesView";
import { lazy } from "./lazy";
import { route } from "./router";

/** These views need the study module, the arcade module and every game's study plugin. */
function studyView(load: () => Promise<ComponentType>): ComponentType {
  const plugins = async (): Promise<void> => (await import("../study/plugins")).loadStudyPlugins();
  return lazy(async () => (await withArcade(() => Promise.all([load(), plugins()])))[0]);
}

const researcherView = (name: "StudiesView" | "DesignView" | "ResultsView"): ComponentType =>
  studyView(async () => (await import("../study/researcher-views"))[name]);
const RankView = studyView(async () => (await import("../study/rank/RankView")).RankView);
const TakeView = studyView(async () => (await import("../study/take/TakeView")).TakeView);
const BackupView = lazy(async () => (await import("../backup/BackupView")).BackupView);
const DuelView = lazy(async () => (await import("../duel/DuelView")).DuelView);
const ArcadeLink = arcadeViews(() => import("../arcade/ArcadeLink"))("ArcadeLink");

/** Shows what a share link opens. */
function LinkView(): JSX.Element {
  const { hash } = route.value;
  const { kind } = useMemo(() => openLink(hash), [hash]);
  if (kind === "study") return <TakeView />;
  const View = kind === "arcade" ? ArcadeLink : (firstGame().LinkView ?? NotFound);
  return <View />;
}

function NotFound(): JSX.Element {
  return <ErrorView title="Nothing here">There is no view at this address.</ErrorView>;
}

const SHARED_VIEWS: Record<string, ViewEntry> = {
  games: { title: "Games", View: GamesView },
  s: { title: "Shared", View: LinkView },
  duel: { title: "Duel", View: DuelView },
  rank: { title: "Rank", View: RankView },
  study: { title: "Study", View: TakeView },
  studies: { title: "Studies", View: researcherView("StudiesView") },
  design: { title: "Design a study", View: researcherView("DesignView") },
  results: { title: "Results", View: researcherView("ResultsView") },
  backup: { title: "Backup", View: BackupView },
};

export function viewNamed(name: string): ViewEntry {
  const views = [SHARED_VIEWS, currentGame.value.views].find((all) => Object.hasOwn(all, name));
  return views?.[name] ?? { title: "Not found", View: NotFound };
}
