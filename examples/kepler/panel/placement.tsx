import type {KOFCrs, KOFWarningCode} from 'loaders.gl-kof';
import {describeKofProblem} from 'loaders.gl-kof/kepler';
import {useState, type ReactElement} from 'react';
import {Locator} from '../base-map/locator.js';
import {showSurroundings} from '../map/view.js';
import {readAgain} from '../open/read-again.js';
import {findCentre, isGuess, type Survey} from '../surveys/survey.js';
import {CrsSelect} from '../ui/crs-select.js';
import {formatDegrees, formatPlace} from '../ui/format.js';

const REASONS: Record<KOFCrs['source'], string> = {
  option: 'As you chose.',
  default: 'As you chose.',
  header: 'As its header says.',
  comment: 'As a comment in it says.',
  'file-name': 'As its name says.',
  inferred: 'A guess from the coordinates. Check the place.',
  gnss: 'As GNSS rows always are.'
};

/** The warnings that say that the site may be in the wrong place. */
const DOUBTS: KOFWarningCode[] = ['crs-conflict', 'outside-crs-area', 'datum-unknown'];

/** Where the survey landed, why, and where else it could be. */
export function Placement({survey}: {survey: Survey}): ReactElement | null {
  const {crs, warnings, parts} = survey.table.metadata;
  const {bounds, source} = survey;
  if (!bounds)
    return warnings[0] ? <p className="notice">{describeKofProblem(warnings[0])}</p> : null;
  if (!crs) {
    return (
      <section className="placement stack" aria-label="Place">
        <p className="notice">
          <b>Not placed.</b> Its grid is local, or one that the app does not know. It is drawn as a
          plan, and is measured and exported with its own numbers.
        </p>
        <OtherSystem survey={survey} />
      </section>
    );
  }

  const doubt = warnings.find(({code}) => DOUBTS.includes(code));
  const candidates =
    isGuess(survey) || doubt ? (crs.places ?? []).filter(({id}) => id !== crs.id) : [];
  const isBorrowed = crs.source === 'default' && Boolean(source?.options.controlPoints?.length);
  const otherSystems = new Set(
    parts.flatMap(part => (part.crs && part.crs !== crs.id ? part.crs : []))
  );
  return (
    <section className="placement stack" aria-label="Place">
      <div className="landed">
        <div>
          <h2 className="sentence">{formatPlace(crs.place)}</h2>
          <p className="muted">{formatDegrees(findCentre(bounds), 4)}</p>
          <p>
            {crs.name} <span className="muted">{crs.id}</span>
          </p>
          <p className={isGuess(survey) ? 'warning' : 'muted'}>
            {isBorrowed ? 'As its known points are.' : REASONS[crs.source]}
            {otherSystems.size > 0 && ` Later rows are in ${[...otherSystems].join(', ')}.`}
          </p>
          <button className="link" onClick={() => showSurroundings(bounds)}>
            Show the surroundings
          </button>
        </div>
        <Locator site={findCentre(bounds)} candidates={candidates} />
      </div>
      {isGuess(survey) && source && (
        <div>
          <button onClick={() => readAgain(survey, crs.id)}>Confirm this system</button>
        </div>
      )}
      {doubt && <p className="notice">{describeKofProblem(doubt)}</p>}
      {candidates.length > 0 && (
        <div className="field" role="group" aria-label="Other candidates">
          <span>It could also be</span>
          {candidates.map(({id, name, place}) => (
            <button
              key={id}
              className="candidate"
              disabled={!source}
              onClick={() => readAgain(survey, id)}
            >
              <b className="sentence">{formatPlace(place)}</b> <span className="muted">{name}</span>
            </button>
          ))}
        </div>
      )}
      <OtherSystem survey={survey} />
    </section>
  );
}

function OtherSystem({survey}: {survey: Survey}): ReactElement {
  const [sourceCrs, setSourceCrs] = useState('');
  if (!survey.source)
    return <p className="muted">Drop the file again to read it in another system.</p>;
  return (
    <div className="other-system">
      <CrsSelect label="Another system" value={sourceCrs} onChange={setSourceCrs} />
      <button disabled={sourceCrs === ''} onClick={() => readAgain(survey, sourceCrs)}>
        Read again
      </button>
    </div>
  );
}
