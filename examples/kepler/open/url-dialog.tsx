import {loadFiles} from '@kepler.gl/actions';
import {useState, type FormEvent, type ReactElement} from 'react';
import {sendToMap} from '../map/map-store.js';
import {ask, Modal} from '../ui/modal.js';
import {fetchFile} from './fetch-file.js';

export async function askForUrl(url = '', error = ''): Promise<void> {
  const file = await ask<File | null>(answer => <UrlDialog {...{url, error, answer}} />);
  if (file) sendToMap(loadFiles([file]));
}

interface UrlDialogProps {
  url: string;
  error: string;
  answer: (file: File | null) => void;
}

function UrlDialog({answer, ...initial}: UrlDialogProps): ReactElement {
  const [url, setUrl] = useState(initial.url);
  const [error, setError] = useState(initial.error);

  function submit(event: FormEvent): void {
    event.preventDefault();
    fetchFile(url).then(answer, (failure: Error) => setError(failure.message));
  }

  return (
    <Modal title="Open a file from the web" onClose={() => answer(null)}>
      <form className="stack" onSubmit={submit}>
        <label className="field">
          <span>Address</span>
          <input type="url" required value={url} onChange={event => setUrl(event.target.value)} />
        </label>
        {error && (
          <p role="alert" className="notice">
            {error}
          </p>
        )}
        <div className="actions">
          <button className="primary">Open</button>
          <button type="button" onClick={() => answer(null)}>
            Cancel
          </button>
        </div>
      </form>
    </Modal>
  );
}
