import {useState, type FormEvent, type ReactElement} from 'react';
import {loadUrl} from './load-url.js';
import {Modal} from '../ui/modal.js';

interface UrlDialogProps {
  url: string;
  error?: string;
  onClose: () => void;
}

export function UrlDialog({onClose, ...initial}: UrlDialogProps): ReactElement {
  const [url, setUrl] = useState(initial.url);
  const [error, setError] = useState(initial.error);

  function submit(event: FormEvent): void {
    event.preventDefault();
    loadUrl(url).then(onClose, (failure: Error) => setError(failure.message));
  }

  return (
    <Modal title="Open a file from the web" onClose={onClose}>
      {error && (
        <p role="alert" className="warning">
          {error}
        </p>
      )}
      <form className="row" onSubmit={submit}>
        <input
          type="url"
          aria-label="Address"
          required
          value={url}
          onChange={event => setUrl(event.target.value)}
        />
        <button className="primary">Open</button>
        <button type="button" onClick={onClose}>
          Cancel
        </button>
      </form>
    </Modal>
  );
}
