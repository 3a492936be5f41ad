/** The completion code, which waits until the data are safe. */

import type { ComponentChildren, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Confirm } from "../../shell/Confirm";
import { download } from "../../shell/files";
import { Icon } from "../../shell/Icon";
import type { Completion } from "../core";
import type { Session, Sitting } from "./sitting";
import type { Venue } from "./venues";

const REDIRECT_MILLISECONDS = 4000;

export function saveAnswers(sitting: Sitting, session: Session): void {
  const file = sitting.answersFile(session);
  download({ name: `answers-${file.participant}.json`, text: `${JSON.stringify(file)}\n` });
}

interface Props {
  venue: Venue;
  session: Session;
  footer: ComponentChildren;
}

export function Ending({ venue, session, footer }: Props): JSX.Element {
  const { sitting } = venue;
  const [downloaded, setDownloaded] = useState(false);
  const confirmed = sitting.pending.length === 0 ? session.receipt.completion : null;
  // Somebody who comes back later, perhaps to withdraw, is not sent away again.
  const [justFinished] = useState(!confirmed);
  const offered = venue.kind === "preview" || downloaded;
  const completion = venue.kind === "server" ? confirmed : offered && venue.completion;
  const save = (): void => {
    saveAnswers(sitting, session);
    setDownloaded(true);
  };
  return (
    <div class="page narrow">
      <h1>{completion ? "Thank you!" : "Almost done"}</h1>
      {venue.kind === "link" && (
        <div class="panel">
          <p>Download your answers, and send the file to whoever gave you this link.</p>
          <button type="button" class={downloaded ? undefined : "primary big"} onClick={save}>
            <Icon name="download" /> Download my answers
          </button>
        </div>
      )}
      {venue.kind === "server" && (
        <p>
          {completion
            ? "The server has all your answers."
            : "Your last answers are on their way. Keep this tab open."}
        </p>
      )}
      {completion && (
        <Reward completion={completion} leaving={venue.kind === "server" && justFinished} />
      )}
      {footer}
      {completion && venue.kind !== "preview" && (
        <div class="row">
          <Confirm
            label="Let someone else take part here"
            deed="Start afresh"
            action={async () => sitting.forget()}
          >
            {venue.kind === "server"
              ? "Your answers stay in the study, but this browser forgets them, so you can no longer withdraw."
              : "This browser forgets your answers. Make sure that you have the file."}
          </Confirm>
        </div>
      )}
    </div>
  );
}

function Reward({
  completion,
  leaving,
}: {
  completion: Completion;
  leaving: boolean;
}): JSX.Element | null {
  const { code, redirect } = completion;
  // A code needs time to be copied.
  const automatic = leaving && redirect && !code;
  useEffect(() => {
    const timer = automatic
      ? setTimeout(() => location.assign(redirect), REDIRECT_MILLISECONDS)
      : undefined;
    return () => clearTimeout(timer);
  }, [automatic, redirect]);
  if (!code && !redirect) return null;
  return (
    <div class="panel">
      {code && (
        <p>
          Your completion code is{" "}
          <strong class="completion" translate={false}>
            {code}
          </strong>
        </p>
      )}
      {redirect && (
        <a class="button primary big" href={redirect} rel="noreferrer">
          {`${automatic ? "Taking you" : "Go on"} to ${redirect.split("/")[2]}`}
        </a>
      )}
    </div>
  );
}
