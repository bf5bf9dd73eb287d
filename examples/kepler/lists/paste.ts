import {getTexts} from '../language/texts.js';
import {openFiles} from '../open/inbox.js';

/** Opens cells or files that are pasted anywhere but in a field or a dialog. */
export function openPasted(event: ClipboardEvent): void {
  const {target, clipboardData} = event;
  const ownPastes = 'input:read-write, textarea, [contenteditable], dialog';
  if (!clipboardData || (target instanceof Element && target.closest(ownPastes))) return;
  const text = clipboardData.getData('text/plain');
  const files = [...clipboardData.files];
  // Excel copies cells as both text and a picture.
  // A file manager copies both the files and their names.
  const isText = text.trim() !== '' && files.every(({type}) => type.startsWith('image/'));
  if (!isText && files.length === 0) return;
  event.preventDefault();
  openFiles(isText ? [new File([text], namePaste())] : files);
}

/** Such as "Pasted 14.32.05.txt". Under one name, each paste would replace the one before. */
function namePaste(): string {
  const time = new Date().toTimeString().slice(0, 8).replaceAll(':', '.');
  return `${getTexts().lists.pasted} ${time}.txt`;
}
