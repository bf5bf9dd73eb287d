import type {KOFWarningCode} from 'loaders.gl-kof';
import {useState, type ReactElement} from 'react';
import {Locator} from '../base-map/locator.js';
import {describeProblem} from '../language/describe.js';
import {useTexts} from '../language/texts.js';
import {showSurroundings} from '../map/view.js';
import {readAgain} from '../open/read-again.js';
import {findCentre, isGuess, type Survey} from '../surveys/survey.js';
import {CrsSelect} from '../ui/crs-select.js';
import {formatDegrees} from '../ui/format.js';

/** The warnings that say that the site may be in the wrong place. */
const PLACEMENT_WARNINGS: KOFWarningCode[] = ['crs-conflict', 'outside-crs-area', 'datum-unknown'];

/** Shows where the survey is placed, why, and where else it could be. */
export function Placement({survey}: {survey: Survey}): ReactElement | null {
  const {common, lists, placement: texts} = useTexts();
  const {crs, warnings, parts, format} = survey.table.metadata;
  const {bounds, source} = survey;
  if (!bounds) {
    const cause = warnings.find(({details}) => details?.kind === 'waits-for-points') ?? warnings[0];
    return cause ? <p className="notice">{describeProblem(cause)}</p> : null;
  }
  if (!crs) {
    return (
      <section className="placement stack" aria-label={texts.label}>
        <p className="notice">
          <b>{texts.notPlaced}</b> {texts.plan}
        </p>
        <OtherSystem survey={survey} />
      </section>
    );
  }

  const warning = warnings.find(({code}) => PLACEMENT_WARNINGS.includes(code));
  const candidates =
    isGuess(survey) || warning ? (crs.places ?? []).filter(({id}) => id !== crs.id) : [];
  const isFromControl = crs.source === 'default' && Boolean(source?.options.controlPoints?.length);
  const isAssumed = crs.source === 'default' && format && !source?.choices.defaultCrs;
  const otherSystems = new Set(
    parts.flatMap(part => (part.crs && part.crs !== crs.id ? part.crs : []))
  );
  return (
    <section className="placement stack" aria-label={texts.label}>
      <div className="location">
        <div>
          <h2 className="sentence">{common.place(crs.place)}</h2>
          <p className="muted">{formatDegrees(findCentre(bounds), common.sides, 4)}</p>
          <p>
            {common.system(crs.name)} <span className="muted">{crs.id}</span>
          </p>
          <p className={isGuess(survey) ? 'warning' : 'muted'}>
            {isFromControl
              ? texts.fromControl
              : isAssumed
                ? lists.inDegrees
                : texts.reasons[crs.source]}
            {otherSystems.size > 0 && ` ${texts.laterRows([...otherSystems].join(', '))}`}
          </p>
          <button className="link" onClick={() => showSurroundings(bounds)}>
            {texts.surroundings}
          </button>
        </div>
        <Locator site={findCentre(bounds)} candidates={candidates} />
      </div>
      {isGuess(survey) && source && (
        <div>
          <button onClick={() => readAgain(survey, crs.id)}>{texts.confirm}</button>
        </div>
      )}
      {warning && <p className="notice">{describeProblem(warning)}</p>}
      {candidates.length > 0 && (
        <div className="field" role="group" aria-label={texts.candidates}>
          <span>{texts.couldBe}</span>
          {candidates.map(({id, name, place}) => (
            <button
              key={id}
              className="candidate"
              disabled={!source}
              onClick={() => readAgain(survey, id)}
            >
              <b className="sentence">{common.place(place)}</b>{' '}
              <span className="muted">{common.system(name)}</span>
            </button>
          ))}
        </div>
      )}
      <OtherSystem survey={survey} />
    </section>
  );
}

function OtherSystem({survey}: {survey: Survey}): ReactElement {
  const {placement: texts, savedMaps} = useTexts();
  const [sourceCrs, setSourceCrs] = useState('');
  if (!survey.source)
    return (
      <p className="muted">
        {texts.dropAgain} {savedMaps.notKept}
      </p>
    );
  return (
    <div className="other-system">
      <CrsSelect label={texts.otherSystem} value={sourceCrs} onChange={setSourceCrs} />
      <button disabled={sourceCrs === ''} onClick={() => readAgain(survey, sourceCrs)}>
        {texts.readAgain}
      </button>
    </div>
  );
}
