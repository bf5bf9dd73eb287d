import {loadFiles} from '@kepler.gl/actions';
import {useRef, type ReactElement} from 'react';
import {sendToMap, useMap} from '../map/map-store.js';
import {surveys} from '../surveys/surveys.js';
import {Icon} from '../ui/icon.js';
import {isSample} from './first-file.js';
import {askForUrl} from './url-dialog.js';

export function OpenButtons(): ReactElement {
  const fileInput = useRef<HTMLInputElement>(null);
  return (
    <>
      <input
        ref={fileInput}
        type="file"
        multiple
        hidden
        onChange={({target}) => {
          sendToMap(loadFiles([...(target.files ?? [])]));
          // Or choosing the same file after correcting it would not count as a change.
          target.value = '';
        }}
      />
      <button className="primary" onClick={() => fileInput.current?.click()}>
        Open files
      </button>
      <button onClick={() => askForUrl()}>Open URL</button>
    </>
  );
}

/** Shown until the user has a survey of their own open. */
export function DropInvitation(): ReactElement | null {
  if (!surveys.use().every(isSample)) return null;
  return (
    <p className="invitation">
      <Icon name="drop" />
      <span>
        <b>Drop KOF files or a zip anywhere.</b> Nothing is uploaded.
      </span>
    </p>
  );
}

export function LoadProgress(): ReactElement | null {
  const files = useMap(({visState}) => visState.fileLoading && visState.fileLoadingProgress);
  if (!files) return null;
  const shares = Object.values(files).map(({percent, error}) => (error ? 1 : percent));
  return (
    <progress
      aria-label="Reading files"
      value={shares.reduce((sum, share) => sum + share, 0) / shares.length || 0}
    />
  );
}
