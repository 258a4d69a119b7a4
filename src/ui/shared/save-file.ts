const KEEP_URL_MS = 60_000;

export function saveFile(name: string, content: BlobPart): void {
  const link = document.createElement('a');
  // Without a type, the browser guesses one and may change the extension to suit.
  link.href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MS);
}
