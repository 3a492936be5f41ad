/** Saves files to the visitor's device, and reads those that they choose or drop. */

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Button } from "./buttons";
import { attempt, messageOf, warn } from "./notices";
import { isShowing } from "./router";

interface Download {
  name: string;
  text: string | Blob;
}

export function download({ name, text }: Download): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text]));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Reads one byte past `limit` at most: enough for the reader to refuse a file that is too long. */
export async function readUpTo(file: File, limit: number): Promise<Uint8Array> {
  return new Uint8Array(await file.slice(0, limit + 1).arrayBuffer());
}

async function isBackup(file: File): Promise<boolean> {
  const start = await file
    .slice(0, 200)
    .text()
    .catch(() => "");
  // Without its zero bytes, the ASCII in UTF-16 reads as it is.
  return /"format":\s*"solarium-backup"/.test(start.replaceAll("\0", ""));
}

/** Calls `handle` for each file. A bad file is reported by name, and does not stop the others. */
export async function eachFile(
  files: Iterable<File>,
  handle: (file: File) => unknown,
  report = warn,
): Promise<void> {
  for (const file of files) {
    try {
      await handle(file);
    } catch (error) {
      const isMisplaced = !isShowing("backup") && (await isBackup(file));
      const reason = isMisplaced
        ? "this is a backup; load it under Games, Back up my work"
        : messageOf(error);
      report(`${file.name}: ${reason}`);
    }
  }
}

type FilesHandler = (files: File[]) => void;

let viewHandler: FilesHandler | undefined;

/** Handles drops on the whole page, since a browser would replace the page with the file. */
export function acceptDroppedFiles(fallback?: FilesHandler): void {
  const hasFiles = (event: DragEvent): boolean =>
    event.dataTransfer?.types.includes("Files") ?? false;
  addEventListener("dragover", (event) => hasFiles(event) && event.preventDefault());
  addEventListener("drop", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    (viewHandler ?? fallback)?.([...(event.dataTransfer?.files ?? [])]);
  });
}

/** Takes the dropped files for as long as the component is shown. */
export function useDroppedFiles(onFiles: FilesHandler | undefined): void {
  useLayoutEffect(() => {
    viewHandler = onFiles;
    return () => {
      if (viewHandler === onFiles) viewHandler = undefined;
    };
  }, [onFiles]);
}

export function FileButton(props: {
  onFiles: FilesHandler;
  children: string;
  /** Leaves out the icon, for a narrow place. */
  plain?: boolean;
}): JSX.Element {
  const { onFiles, children, plain } = props;
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button
        icon={plain ? undefined : "upload"}
        label={children}
        onClick={() => input.current?.click()}
      />
      <input
        ref={input}
        type="file"
        multiple
        hidden
        onChange={({ currentTarget }) => {
          onFiles([...(currentTarget.files ?? [])]);
          // Otherwise choosing the same file again would not count as a change.
          currentTarget.value = "";
        }}
      />
    </>
  );
}

interface DownloadProps {
  /** Makes the file when the button is pressed. A failure is reported. */
  file: () => Download | Promise<Download>;
  label: string;
  disabled?: boolean;
}

export function DownloadButton({ file, ...button }: DownloadProps): JSX.Element {
  const save = async (): Promise<void> => download(await file());
  return <Button icon="download" {...button} onClick={() => attempt(save)} />;
}
