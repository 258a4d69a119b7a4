import { type ChangeEvent, createRef } from 'react';
import { addFiles } from '../store/files';
import type { AddOptions } from '../store/taking';

export const fileInput = createRef<HTMLInputElement>();
export const folderInput = createRef<HTMLInputElement>();
let pending: AddOptions = {};

export function pickFiles(options: AddOptions = {}): void {
  pending = options;
  fileInput.current?.click();
}

export function pickFolder(options: AddOptions = {}): void {
  pending = options;
  folderInput.current?.click();
}

export function cancelPick(): void {
  pending = {};
}

export function takePicked({ target }: ChangeEvent<HTMLInputElement>): void {
  void addFiles(
    Array.from(target.files ?? [], (file) => ({ path: file.webkitRelativePath || file.name, file })),
    pending,
  );
  cancelPick();
  // Picking the same file again must count as a change.
  target.value = '';
}
