import { createRef, type ChangeEvent } from 'react';
import type { PageFile } from '../store/batch';
import { addFiles } from '../store/loading';

export const fileInput = createRef<HTMLInputElement>();
export const folderInput = createRef<HTMLInputElement>();
let replacing: PageFile | undefined;

/** `toReplace` gives way to a picked file of its role, whatever that is named. */
export function pickFiles(toReplace?: PageFile): void {
  replacing = toReplace;
  fileInput.current?.click();
}

export function pickFolder(): void {
  folderInput.current?.click();
}

export function cancelPick(): void {
  replacing = undefined;
}

export function takePicked({ target }: ChangeEvent<HTMLInputElement>): void {
  void addFiles(
    Array.from(target.files ?? [], (file) => ({ path: file.webkitRelativePath || file.name, file })),
    replacing,
  );
  cancelPick();
  // Picking the same file again must count as a change.
  target.value = '';
}
