/** A published study: its link, its controls and its live results. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { LinkBox } from "../../share/LinkBox";
import { urlOf } from "../../share/sharing";
import { Button } from "../../shell/buttons";
import { Confirm } from "../../shell/Confirm";
import { download } from "../../shell/files";
import { plural } from "../../shell/format";
import { LoadingNote, useLoading } from "../../shell/loading";
import { attempt } from "../../shell/notices";
import { href, replace, route } from "../../shell/router";
import type { HostedStudy, Results } from "../core";
import { design, drafts, saveStudy } from "../design/drafts";
import { fetchAsHost, sendAsHost } from "../host";
import { Dashboard, type ResultsSource } from "./Dashboard";
import { FileResults } from "./FileResults";

const REFRESH_MILLISECONDS = 3000;

export function ResultsView(): JSX.Element {
  const id = route.value.query.get("id");
  return id ? <ServerResults key={id} id={encodeURIComponent(id)} /> : <FileResults />;
}

function ServerResults({ id }: { id: string }): JSX.Element {
  const [finishedOnly, setFinishedOnly] = useState(false);
  const path = (rest: string): string => `studies/${id}/${rest}?finished=${finishedOnly}`;
  const load = (): Promise<Results> => fetchAsHost(path("results"));
  const results = useLoading(load, [finishedOnly], REFRESH_MILLISECONDS);
  const started = results.value?.started;
  const hosted = useLoading(() => fetchAsHost<HostedStudy>(`studies/${id}`), [started]);
  const file = async (rest: string): Promise<Blob> => (await sendAsHost(path(rest))).blob();
  const source: ResultsSource = {
    finishedOnly,
    setFinishedOnly,
    csv: (table) => file(`tables/${table}`),
    json: () => file("export"),
    replays: () => file("replays"),
    replay: (number) => fetchAsHost(path(`replays/${number}`)),
  };
  return (
    <div class="page">
      {hosted.value ? (
        <Controls hosted={hosted.value} onChanged={hosted.reload} />
      ) : (
        <h1>Results</h1>
      )}
      <LoadingNote of={hosted.value ? results : hosted} />
      {hosted.value && results.value && results.value.started > 0 && (
        <Dashboard study={hosted.value.study} results={results.value} source={source} />
      )}
      {started === 0 && (
        <p class="aside">Nobody has started yet. Results appear here as they come in.</p>
      )}
    </div>
  );
}

interface Props {
  hosted: HostedStudy;
  onChanged: () => void;
}

function Controls({ hosted, onChanged }: Props): JSX.Element {
  const { study, listing } = hosted;
  const { id, open, started, withdrawn } = listing;
  const toggle = (): Promise<void> =>
    sendAsHost(`studies/${id}/open`, { method: "PUT", body: !open }).then(onChanged);
  const remove = async (): Promise<void> => {
    await sendAsHost(`studies/${id}`, { method: "DELETE" });
    replace(href("studies"));
  };
  return (
    <>
      <header class="page-head">
        <div>
          <h1>{study.title}</h1>
          <p>
            {open ? "Open." : "Closed to new participants."}{" "}
            {started > 0 && "People have started, so it can no longer change."}{" "}
            {withdrawn > 0 && `${plural(withdrawn, "participant")} withdrew.`}
          </p>
        </div>
        <div class="row">
          <Button
            label={started > 0 ? "Make a copy" : "Edit"}
            onClick={() => (started > 0 ? design(study) : design(drafts.get(id) ?? study, id))}
          />
          <Button label={open ? "Close the study" : "Reopen"} onClick={() => attempt(toggle)} />
          <Button label="Save as a file" onClick={() => saveStudy(study)} />
          <Confirm label="Delete" confirmLabel="Delete the study" action={remove}>
            This deletes the study with all its answers and replays, for good. Export them first.
          </Confirm>
        </div>
      </header>
      {open && <Recruiting hosted={hosted} onChanged={onChanged} />}
    </>
  );
}

function Recruiting({ hosted, onChanged }: Props): JSX.Element {
  const { study, listing, invitations } = hosted;
  const [open] = useState(listing.started === 0);
  const [more, setMore] = useState("20");
  const url = urlOf(`${href("study")}/${listing.id}`);
  const unused = invitations.filter(({ used }) => !used).map(({ code }) => `${url}/${code}\n`);
  const invite = (): Promise<void> =>
    sendAsHost(`studies/${listing.id}/invitations`, {
      method: "PUT",
      body: invitations.length + Math.max(1, Math.round(Number(more))),
    }).then(onChanged);
  return (
    <details class="recruiting" open={open}>
      <summary>{study.invitedOnly ? "Invitations" : "The participants' link"}</summary>
      <div class="panel">
        {study.invitedOnly ? (
          <>
            <p>{`Each link lets one person start. ${unused.length} of ${invitations.length} are unused.`}</p>
            <div class="row">
              <input
                type="number"
                min={1}
                aria-label="How many"
                value={more}
                onInput={({ currentTarget }) => setMore(currentTarget.value)}
              />
              <Button label="Make invitations" onClick={() => attempt(invite)} />
              <Button
                class="primary"
                label="Download the unused links"
                disabled={unused.length === 0}
                onClick={() => download({ name: "invitations.txt", text: unused.join("") })}
              />
            </div>
          </>
        ) : (
          <LinkBox title={study.title} url={url} />
        )}
      </div>
    </details>
  );
}
