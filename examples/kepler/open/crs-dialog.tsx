import type {CrsRequest} from 'loaders.gl-kof/kepler';
import {useState, type ReactElement} from 'react';
import {useTexts} from '../language/texts.js';
import {CrsSelect} from '../ui/crs-select.js';
import {formatDegrees} from '../ui/format.js';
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
  const {
    common,
    open: {system: texts}
  } = useTexts();
  // Nothing is chosen in advance: the numbers fit every candidate equally well.
  const [crs, setCrs] = useState('');
  const [isForWholeDrop, setForWholeDrop] = useState(false);

  function finish(choice: string | null): void {
    if (isForWholeDrop) answersByDrop.set(files, choice);
    answer(choice);
  }

  return (
    <Modal title={texts.title(fileName)} onClose={() => answer(null)}>
      <form
        className="stack"
        onSubmit={event => {
          event.preventDefault();
          finish(crs);
        }}
      >
        <p className="muted">{texts.reason}</p>
        <fieldset className="choices" aria-label={texts.likely}>
          {places.map(({id, name, place, longitude, latitude}) => (
            <label key={id} title={formatDegrees([longitude, latitude], common.sides)}>
              <input type="radio" name="crs" checked={crs === id} onChange={() => setCrs(id)} />
              <b className="sentence">{common.place(place)}</b>
              <span className="muted">{common.system(name)}</span>
            </label>
          ))}
        </fieldset>
        <CrsSelect label={texts.all} value={crs} onChange={setCrs} />
        {files.length > 1 && (
          <label className="check">
            <input
              type="checkbox"
              checked={isForWholeDrop}
              onChange={event => setForWholeDrop(event.target.checked)}
            />
            {texts.sameForRest}
          </label>
        )}
        <div className="actions">
          <button className="primary" disabled={crs === ''}>
            {texts.use}
          </button>
          <button type="button" onClick={() => finish('source')}>
            {texts.asPlan}
          </button>
          <button type="button" onClick={() => finish(null)}>
            {texts.skip}
          </button>
        </div>
      </form>
    </Modal>
  );
}
