declare global {
  interface Window {
    showSaveFilePicker?: (options: { suggestedName: string }) => Promise<FileSystemFileHandle>;
  }
  interface FileSystemFileHandle {
    remove?: () => Promise<void>;
  }
}

/** Below this, an ordinary download is less trouble for the user. */
const STREAMED_BYTES = 500_000_000;

/** For a large output, the file to stream it to, where the browser can. */
export async function pickTarget(
  suggestedName: string,
  bytes: number,
): Promise<FileSystemFileHandle | 'declined' | undefined> {
  if (bytes < STREAMED_BYTES) return undefined;
  return window
    .showSaveFilePicker?.({ suggestedName })
    .catch((failure: unknown) => (failure instanceof Error && failure.name === 'AbortError' ? 'declined' : undefined));
}

/** The save dialog makes an empty file at once, which an unfinished output must not leave behind. */
export async function removeIfEmpty(target: FileSystemFileHandle): Promise<void> {
  try {
    if ((await target.getFile()).size === 0) await target.remove?.();
  } catch {
    // An empty file that cannot be removed is still plainly no ZIP.
  }
}
