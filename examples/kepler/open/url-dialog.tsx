import {useState, type FormEvent, type ReactElement} from 'react';
import {useTexts, type AppError} from '../language/texts.js';
import {ask, Modal} from '../ui/modal.js';
import {fetchFile} from './fetch-file.js';
import {openFiles} from './inbox.js';

export async function askForUrl(url = '', error?: AppError): Promise<void> {
  const file = await ask<File | null>(answer => <UrlDialog {...{url, error, answer}} />);
  if (file) openFiles([file]);
}

interface UrlDialogProps {
  url: string;
  error: AppError | undefined;
  answer: (file: File | null) => void;
}

function UrlDialog({answer, ...initial}: UrlDialogProps): ReactElement {
  const texts = useTexts();
  const [url, setUrl] = useState(initial.url);
  const [error, setError] = useState(initial.error);

  function submit(event: FormEvent): void {
    event.preventDefault();
    fetchFile(url).then(answer, setError);
  }

  return (
    <Modal title={texts.open.url.title} onClose={() => answer(null)}>
      <form className="stack" onSubmit={submit}>
        <label className="field">
          <span>{texts.open.url.address}</span>
          <input type="url" required value={url} onChange={event => setUrl(event.target.value)} />
        </label>
        {error && (
          <p role="alert" className="notice">
            {error.phrase(texts)}
          </p>
        )}
        <div className="actions">
          <button className="primary">{texts.open.url.open}</button>
          <button type="button" onClick={() => answer(null)}>
            {texts.common.cancel}
          </button>
        </div>
      </form>
    </Modal>
  );
}
