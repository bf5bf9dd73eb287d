import type {CrsRequest} from 'loaders.gl-kof/kepler';
import {useState, type ReactElement} from 'react';
import {CrsSelect} from '../ui/crs-select.js';
import {formatDegrees, formatPlace} from '../ui/format.js';
import {ask, Modal} from '../ui/modal.js';

const answersByDrop = new WeakMap<File[], string | null>();

/** Gives a system, `'source'` for a plan, or `null` to skip the file. */
export async function askForCrs(request: CrsRequest): Promise<string | null> {
  if (answersByDrop.has(request.files)) return answersByDrop.get(request.files) ?? null;
  return ask(answer => <CrsDialog {...request} answer={answer} />);
}

function CrsDialog({
  fileName,
  places,
  files,
  answer
}: CrsRequest & {answer: (crs: string | null) => void}): ReactElement {
  // Nothing is chosen in advance: the numbers fit every candidate equally well.
  const [crs, setCrs] = useState('');
  const [isForWholeDrop, setForWholeDrop] = useState(false);

  function finish(choice: string | null): void {
    if (isForWholeDrop) answersByDrop.set(files, choice);
    answer(choice);
  }

  return (
    <Modal title={`Where was ${fileName} measured?`} onClose={() => answer(null)}>
      <form
        className="stack"
        onSubmit={event => {
          event.preventDefault();
          finish(crs);
        }}
      >
        <p className="muted">
          The file does not settle its coordinate system. Each of these puts the site somewhere
          else.
        </p>
        <fieldset className="choices" aria-label="Likely systems">
          {places.map(({id, name, place, longitude, latitude}) => (
            <label key={id} title={formatDegrees([longitude, latitude])}>
              <input type="radio" name="crs" checked={crs === id} onChange={() => setCrs(id)} />
              <b className="sentence">{formatPlace(place)}</b>
              <span className="muted">{name}</span>
            </label>
          ))}
        </fieldset>
        <CrsSelect label="All systems" value={crs} onChange={setCrs} />
        {files.length > 1 && (
          <label className="check">
            <input
              type="checkbox"
              checked={isForWholeDrop}
              onChange={event => setForWholeDrop(event.target.checked)}
            />
            Give the same answer for the rest of this drop
          </label>
        )}
        <div className="actions">
          <button className="primary" disabled={crs === ''}>
            Use this system
          </button>
          <button type="button" onClick={() => finish('source')}>
            Open as a plan
          </button>
          <button type="button" onClick={() => finish(null)}>
            Skip the file
          </button>
        </div>
      </form>
    </Modal>
  );
}
