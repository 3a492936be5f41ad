/** The last screen of a study. It shows the completion code only once the data are safe. */

import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../shell/buttons";
import { Confirm } from "../../shell/Confirm";
import { download } from "../../shell/files";
import { useTimeout } from "../../shell/useTimeout";
import type { Completion } from "../core";
import type { Backend } from "./backends";
import type { ParticipantSession, SessionRecord } from "./session";

const REDIRECT_MILLISECONDS = 4000;

export function saveAnswers(session: ParticipantSession, record: SessionRecord): void {
  const file = session.answersFile(record);
  download({ name: `answers-${file.participant}.json`, text: `${JSON.stringify(file)}\n` });
}

/** The props of a screen that a participant sees after giving consent. */
export interface SessionProps {
  backend: Backend;
  record: SessionRecord;
  footer: ComponentChildren;
}

export function EndScreen({ backend, record, footer }: SessionProps): JSX.Element {
  const { session } = backend;
  const [downloaded, setDownloaded] = useState(false);
  const confirmed = session.pending.length === 0 ? record.receipt.completion : null;
  // Somebody who comes back later, perhaps to withdraw, is not sent away again.
  const [justFinished] = useState(!confirmed);
  const isOnServer = backend.kind === "server";
  const offered = backend.kind === "preview" || downloaded;
  const completion = isOnServer ? confirmed : offered && backend.completion;
  const save = (): void => {
    saveAnswers(session, record);
    setDownloaded(true);
  };
  return (
    <div class="page narrow">
      <h1>{completion ? "Thank you!" : "Almost done"}</h1>
      {backend.kind === "link" && (
        <div class="panel">
          <p>Download your answers, and send the file to whoever gave you this link.</p>
          <Button
            class={downloaded ? undefined : "primary big"}
            icon="download"
            label="Download my answers"
            onClick={save}
          />
        </div>
      )}
      {isOnServer && (
        <p>
          {completion
            ? "The server has all your answers."
            : "Your last answers are on their way. Keep this tab open."}
        </p>
      )}
      {completion && (
        <CompletionCode completion={completion} leaving={isOnServer && justFinished} />
      )}
      {footer}
      {completion && backend.kind !== "preview" && (
        <div class="row">
          <Confirm
            label="Let someone else take part here"
            confirmLabel="Start afresh"
            action={async () => session.forget()}
          >
            {isOnServer
              ? "Your answers stay in the study, but this browser forgets them, so you can no longer withdraw."
              : "This browser forgets your answers. Make sure that you have the file."}
          </Confirm>
        </div>
      )}
    </div>
  );
}

function CompletionCode(props: { completion: Completion; leaving: boolean }): JSX.Element | null {
  const { code, redirect } = props.completion;
  // There is no automatic redirect when there is a code, which needs time to be copied.
  const automatic = props.leaving && redirect !== "" && !code;
  const leave = (): void => location.assign(redirect);
  useTimeout(automatic && leave, REDIRECT_MILLISECONDS, [automatic, redirect]);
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
