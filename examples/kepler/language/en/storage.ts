import {formatCount} from '../../ui/format.js';

export const storage = {
  missing:
    'Files and changes are not kept when the page is loaded again: the browser gives it no storage. Download what you change.',
  full: (label: string) =>
    `${label} is not kept as it is now: the browser’s storage is full. Remove other files to make room, or download it if you have changed it.`,
  notKept: (label: string) =>
    `${label} is not kept as it is now: the browser’s storage failed. Download it if you have changed it.`,
  notForgotten: (label: string) =>
    `${label} could not be removed from the browser’s storage, and may come back.`,
  inOtherTabs: (count: number) =>
    `Another tab has ${formatCount(count, 'file')} open. Each tab keeps its own files.`,
  later: (count: number) =>
    `A later version of this app has kept ${formatCount(count, 'file')}, which this one cannot open. Nothing is deleted.`,
  notOpened: (label: string) => `${label} is kept from last time, but was not opened.`,
  forget: 'Forget it'
};
