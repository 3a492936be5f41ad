/** What a participant's link opens. */

import type { JSX } from "preact";
import { useLoading } from "../../shell/loading";
import { Mishap } from "../../shell/Mishap";
import { sentenceOf } from "../../shell/notices";
import { route } from "../../shell/router";
import { Refused } from "../api";
import { Proceedings } from "./Proceedings";
import { onServer, type Venue, withoutServer } from "./venues";

export function TakeView(): JSX.Element {
  return <Opening key={route.value.hash} />;
}

async function venueOfAddress(): Promise<Venue> {
  const { view, hash } = route.value;
  if (view !== "study") return withoutServer("link", hash);
  const [, study, invitation = ""] =
    /study\/([\w-]+)(?:\/([\w-]+))?/.exec(hash.replace(/%2F/gi, "/")) ?? [];
  if (!study) throw new Refused(404, "the link was cut short; copy the whole of it");
  return onServer(study, invitation);
}

function Opening(): JSX.Element {
  const { value, error } = useLoading(venueOfAddress, []);
  if (value) return <Proceedings venue={value} />;
  if (!error) return <p class="splash">Loading…</p>;
  return (
    <Mishap title="This study could not be opened" reload={!(error instanceof Refused)}>
      {sentenceOf(error)}
    </Mishap>
  );
}
