/** Files to and from the visitor's device. */

import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Download } from "../core";
import { Icon } from "./Icon";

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

interface Props {
  onFiles: (files: File[]) => void;
  children: ComponentChildren;
}

export function FileButton({ onFiles, children }: Props): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" onClick={() => input.current?.click()}>
        <Icon name="upload" /> {children}
      </button>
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
