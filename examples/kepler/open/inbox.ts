// Files can be dropped or chosen before kepler.gl has loaded. They wait here until the map is ready.
import {createState} from '../ui/shared-state.js';

export const waitingFiles = createState<File[]>([]);

let receive = (files: File[]): void => waitingFiles.set([...waitingFiles.get(), ...files]);

/** Opens files as one drop. */
export function openFiles(files: File[]): void {
  receive(files);
}

/** Gives `receiver` the files that are waiting, and all that come later. */
export function deliverFilesTo(receiver: (files: File[]) => void): void {
  receive = receiver;
  if (waitingFiles.get().length > 0) receiver(waitingFiles.get());
  waitingFiles.set([]);
}
