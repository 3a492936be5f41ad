/** Files to and from the visitor's device. */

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

/** A bad file is reported by name, and does not keep the others out. */
export async function eachFile(
  files: Iterable<File>,
  take: (file: File) => unknown,
  report = warn,
): Promise<void> {
  for (const file of files) {
    try {
      await take(file);
    } catch (error) {
      const isMisplaced = !isShowing("backup") && (await isBackup(file));
      const reason = isMisplaced
        ? "this is a backup; load it under Games, Back up my work"
        : messageOf(error);
      report(`${file.name}: ${reason}`);
    }
  }
}

type TakeFiles = (files: File[]) => void;

let viewHandler: TakeFiles | undefined;

/** Left alone, a dropped file would replace the page, and the visitor's work with it. */
export function acceptDroppedFiles(fallback?: TakeFiles): void {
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
export function useDroppedFiles(take: TakeFiles | undefined): void {
  useLayoutEffect(() => {
    viewHandler = take;
    return () => {
      if (viewHandler === take) viewHandler = undefined;
    };
  }, [take]);
}

interface Props {
  onFiles: TakeFiles;
  children: string;
}

export function FileButton({ onFiles, children }: Props): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button icon="upload" label={children} onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        multiple
        hidden
        onChange={({ currentTarget }) => {
          onFiles([...(currentTarget.files ?? [])]);
          // Or choosing the same file again would not count as a change.
          currentTarget.value = "";
        }}
      />
    </>
  );
}

interface DownloadProps {
  /** It is asked for the file when the button is pressed. A failure is reported. */
  file: () => Download | Promise<Download>;
  label: string;
  disabled?: boolean;
}

export function DownloadButton({ file, label, disabled }: DownloadProps): JSX.Element {
  return (
    <Button
      icon="download"
      label={label}
      disabled={disabled}
      onClick={() => attempt(async () => download(await file()))}
    />
  );
}
