/** Where a researcher starts a study, and finds the earlier ones. */

import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { Button, IconButton, LinkButton } from "../../shell/buttons";
import { eachFile, FileButton, readUpTo, useDroppedFiles } from "../../shell/files";
import { plural } from "../../shell/format";
import { Header } from "../../shell/layout";
import { LoadingNote, useLoading } from "../../shell/loading";
import { notify } from "../../shell/notices";
import { href, replace, route } from "../../shell/router";
import { hasServer } from "../api";
import { type Listing, limits, readStudy, type Study } from "../core";
import { fetchAsHost, secret } from "../host";
import { design, drafts } from "./drafts";
import { Templates } from "./Templates";

function openFiles(files: File[]): Promise<void> {
  const { maxStudyBytes } = limits;
  return eachFile(files, async (file) => design(readStudy(await readUpTo(file, maxStudyBytes))));
}

export function StudiesView(): JSX.Element {
  const given = route.value.query.get("secret");
  useLayoutEffect(() => {
    if (given === null) return;
    secret.set(given.replace(/[^\w-]/g, ""));
    // The secret is taken out of the address, where it could be seen or passed on.
    replace(href("studies"));
  }, [given]);
  useDroppedFiles(openFiles);
  const served = useLoading(hasServer, []).value;
  return (
    <div class="page">
      <Header
        title="Studies"
        about="Make a play-test, send one link, and watch the results come in."
      >
        <FileButton onFiles={openFiles}>Open a study file</FileButton>
        <LinkButton label="Results from files" href={href("results")} />
      </Header>
      {served && secret.current.value && <Published />}
      <Drafts />
      <Templates />
      {served && !secret.current.value && (
        <p class="aside">
          To run studies on this server, open the host link that it printed when it started. Without
          that, a study travels in its link, and participants send you their answers as files.
        </p>
      )}
      {served === false && (
        <p class="aside">
          This site has no server, so a study travels in its link, and participants send you their
          answers as files.
        </p>
      )}
    </div>
  );
}

function Published(): JSX.Element {
  const listings = useLoading(() => fetchAsHost<Listing[]>("studies"), [secret.current.value]);
  return (
    <section class="panel" aria-label="On this server">
      <header class="page-head">
        <h2>On this server</h2>
        <Button class="quiet" label="Forget the host's secret" onClick={() => secret.set("")} />
      </header>
      <LoadingNote of={listings} />
      {listings.value?.length === 0 && <p class="aside">No study has been published yet.</p>}
      <ul class="lines">
        {listings.value?.map(({ id, title, open, started, finished }) => (
          <li key={id}>
            <a href={href("results", { id })}>{title}</a>
            <span class="aside">{`${finished} of ${plural(started, "participant")} finished`}</span>
            <span class={open ? "badge good" : "badge"}>{open ? "Open" : "Closed"}</span>
          </li>
        ))}
      </ul>
    </section>
  );
}

function Drafts(): JSX.Element | null {
  const all = [...drafts.all.value];
  const discard = (id: string, study: Study): void => {
    drafts.set(id, undefined);
    notify("Removed the draft.", () => drafts.set(id, study));
  };
  if (all.length === 0) return null;
  return (
    <section class="panel" aria-label="Drafts">
      <h2>Drafts in this browser</h2>
      <ul class="lines">
        {all.map(([id, study]) => (
          <li key={id}>
            <a href={href("design", { id })}>{study.title || "Untitled"}</a>
            <span class="aside">{`${plural(study.items.length, "item")}, ${plural(study.steps.length, "step")}`}</span>
            <IconButton
              icon="cross"
              class="quiet"
              label="Remove the draft"
              onClick={() => discard(id, study)}
            />
          </li>
        ))}
      </ul>
    </section>
  );
}
