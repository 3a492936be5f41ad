/** What a participant's link opens. */

import type { JSX } from "preact";
import { ErrorView } from "../../shell/ErrorView";
import { useLoading } from "../../shell/loading";
import { sentenceOf } from "../../shell/notices";
import { route } from "../../shell/router";
import { ApiError } from "../api";
import { type Backend, onServer, withoutServer } from "./backends";
import { StudyFlow } from "./StudyFlow";

export function TakeView(): JSX.Element {
  return <StudyLoader key={route.value.hash} />;
}

async function backendOfAddress(): Promise<Backend> {
  const { view, hash } = route.value;
  if (view !== "study") return withoutServer("link", hash);
  const [, study, invitation = ""] =
    /study\/([\w-]+)(?:\/([\w-]+))?/.exec(hash.replace(/%2F/gi, "/")) ?? [];
  if (!study) throw new ApiError(404, "the link was cut short; copy the whole of it");
  return onServer(study, invitation);
}

function StudyLoader(): JSX.Element {
  const { value, error } = useLoading(backendOfAddress, []);
  if (value) return <StudyFlow backend={value} />;
  if (!error) return <p class="splash">Loading…</p>;
  return (
    <ErrorView title="This study could not be opened" reload={!(error instanceof ApiError)}>
      {sentenceOf(error)}
    </ErrorView>
  );
}
