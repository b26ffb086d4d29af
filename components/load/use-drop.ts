"use client";

import { useState, type DragEvent } from "react";

export interface Picked {
  /** With its folders. */
  name: string;
  file: File;
}

/** The command passes over these too. */
const isWanted = ({ name }: Picked) => !/(^|\/)(\.git|node_modules)\//.test(name);

export const picked = (files: FileList | null): Picked[] =>
  [...(files ?? [])].map((file) => ({ name: file.webkitRelativePath || file.name, file })).filter(isWanted);

async function filesUnder(entry: FileSystemEntry): Promise<Picked[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((...settle) => (entry as FileSystemFileEntry).file(...settle));
    return [{ name: entry.fullPath.replace(/^\//, ""), file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: Picked[] = [];
  // A folder is listed a hundred entries at a time.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((...settle) => reader.readEntries(...settle));
    if (entries.length === 0) return found;
    for (const child of entries) for (const each of await filesUnder(child)) found.push(each);
  }
}

/** The items are gone once the event has been handled, so they are all taken before anything is awaited. */
async function dropped({ items }: DataTransfer): Promise<Picked[]> {
  const found = [...items].map((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (entry?.isDirectory) return filesUnder(entry);
    return file ? [{ name: file.name, file }] : [];
  });
  return (await Promise.all(found)).flat().filter(isWanted);
}

/** Spread `target` on the element that takes dropped files and folders. */
export function useDrop(onFiles: (files: Promise<Picked[]>) => void) {
  const [over, setOver] = useState(false);
  const withFiles = (handle: (event: DragEvent) => void) => (event: DragEvent) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    handle(event);
  };
  return {
    over,
    target: {
      onDragOver: withFiles(() => setOver(true)),
      onDragLeave: () => setOver(false),
      onDrop: withFiles(({ dataTransfer }) => {
        setOver(false);
        onFiles(dropped(dataTransfer));
      }),
    },
  };
}
