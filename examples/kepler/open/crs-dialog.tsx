import type {CrsRequest} from 'loaders.gl-kof/kepler';
import {useState, useSyncExternalStore, type ReactElement} from 'react';
import {CrsSelect} from '../ui/crs-select.js';
import {Modal} from '../ui/modal.js';
import {describePlace} from '../towns.js';

interface Question extends CrsRequest {
  answer: (crs: string | null, isForWholeDrop: boolean) => void;
}

const answersByDrop = new WeakMap<File[], string | null>();
const listeners = new Set<() => void>();
let openQuestion: Question | null = null;

function show(question: Question | null): void {
  openQuestion = question;
  listeners.forEach(listener => listener());
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** The app's `resolveCrs`. */
export async function askForCrs(request: CrsRequest): Promise<string | null> {
  if (answersByDrop.has(request.files)) return answersByDrop.get(request.files) ?? null;
  return new Promise(resolve => {
    show({
      ...request,
      answer(crs, isForWholeDrop) {
        if (isForWholeDrop) answersByDrop.set(request.files, crs);
        show(null);
        resolve(crs);
      }
    });
  });
}

export function CrsDialog(): ReactElement | null {
  const question = useSyncExternalStore(subscribe, () => openQuestion);
  return question && <CrsForm key={question.fileName} {...question} />;
}

function CrsForm({fileName, places, files, answer}: Question): ReactElement {
  // Nothing is chosen in advance: the numbers fit every candidate equally well.
  const [crs, setCrs] = useState('');
  const [isForWholeDrop, setForWholeDrop] = useState(false);
  return (
    <Modal title={`Which coordinate system is ${fileName} in?`} onClose={() => answer(null, false)}>
      <form
        onSubmit={event => {
          event.preventDefault();
          answer(crs, isForWholeDrop);
        }}
      >
        <p>
          {places.length > 0
            ? 'The file does not settle it. Choose the one that puts the site where it was measured.'
            : 'The numbers look like a local grid, which has no place on a map. Transform the file first, unless you know better.'}
        </p>
        <fieldset className="choices" aria-label="Likely systems">
          {places.map(({id, name, longitude, latitude}) => (
            <label key={id}>
              <input type="radio" name="crs" checked={crs === id} onChange={() => setCrs(id)} />{' '}
              {name} <small>{describePlace(longitude, latitude)}</small>
            </label>
          ))}
        </fieldset>
        <div className="row">
          <CrsSelect label="All systems" value={crs} onChange={setCrs} />
        </div>
        {files.length > 1 && (
          <label className="row">
            <input
              type="checkbox"
              checked={isForWholeDrop}
              onChange={event => setForWholeDrop(event.target.checked)}
            />
            Give the same answer for the rest of this drop
          </label>
        )}
        <div className="row end">
          <button className="primary" disabled={crs === ''}>
            Use this system
          </button>
          <button type="button" onClick={() => answer(null, isForWholeDrop)}>
            Skip the file
          </button>
        </div>
      </form>
    </Modal>
  );
}
