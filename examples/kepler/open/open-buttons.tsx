import type {ReactElement} from 'react';
import {useTexts} from '../language/texts.js';
import {Icon} from '../ui/icon.js';
import {openFiles} from './inbox.js';
import {askForUrl} from './url-dialog.js';

const INPUT_ID = 'file-input';

/** The input lies outside the panel, which can be replaced while the user is choosing files. */
export function FileInput(): ReactElement {
  return (
    <input
      id={INPUT_ID}
      type="file"
      multiple
      hidden
      onChange={({target}) => {
        openFiles([...(target.files ?? [])]);
        // Otherwise, choosing the same file after correcting it would not count as a change.
        target.value = '';
      }}
    />
  );
}

export function OpenButtons(): ReactElement {
  const texts = useTexts().open;
  return (
    <>
      <button className="primary" onClick={() => document.getElementById(INPUT_ID)?.click()}>
        {texts.openFiles}
      </button>
      <button onClick={() => askForUrl()}>{texts.openUrl}</button>
    </>
  );
}

export function DropHint(): ReactElement {
  const texts = useTexts().open;
  return (
    <p className="drop-hint">
      <Icon name="drop" />
      <span>
        <b>{texts.hint}</b> {texts.alsoLists} {texts.privacy}
      </span>
    </p>
  );
}
