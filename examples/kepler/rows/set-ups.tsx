import type {KOFStation} from 'loaders.gl-kof';
import {useEffect, type ReactElement} from 'react';
import {listCoordinates} from '../card/point-facts.js';
import {describeProblem} from '../language/describe.js';
import {useTexts} from '../language/texts.js';
import {zoomToBoxes} from '../map/view.js';
import {locatePoint, nameSystem, type Survey} from '../surveys/survey.js';
import {formatSigned} from '../ui/format.js';
import {LongList} from '../ui/long-list.js';
import {goToRow} from './row-point.js';
import {drawnSetUps, MAX_DRAWN_SIGHTS} from './sights.js';

/** The reader warns of a misfit over this, in metres. */
const MISFIT = 0.03;
const MAX_NAMES = 10;

/** The total station set-ups, with how far each sight misses its known point. The map draws their sights. */
export function SetUps({survey}: {survey: Survey}): ReactElement {
  const {panel, setUps: texts} = useTexts();
  const {stations} = survey.table.metadata;
  useEffect(() => {
    drawnSetUps.set(stations);
    return () => drawnSetUps.set([]);
  }, [stations]);
  const sightCount = drawnSetUps.use().reduce((sum, station) => sum + (station.sightCount ?? 0), 0);
  return (
    <>
      <p className="muted">
        {survey.grid && `${nameSystem(survey)}. `}
        {texts.explanation}
      </p>
      {sightCount > MAX_DRAWN_SIGHTS && <p>{texts.tooManySights(MAX_DRAWN_SIGHTS, sightCount)}</p>}
      <LongList label={panel.tabs.setUps} className="set-ups stack" items={stations}>
        {station => <SetUp survey={survey} station={station} />}
      </LongList>
    </>
  );
}

/** A station's coordinates, and a link that shows its sights alone. Older saved maps have neither. */
function Station({survey, station}: {survey: Survey; station: KOFStation}): ReactElement | null {
  const texts = useTexts().setUps;
  const {position, sights, sightCount, height} = station;
  if (!position || !survey.grid) return null;
  const [east, north] = locatePoint(
    survey,
    {properties: station, geometry: {coordinates: position}},
    survey.grid
  );

  function showSights(start: number[]): void {
    drawnSetUps.set([station]);
    const ends = [start, ...sights.slice(0, MAX_DRAWN_SIGHTS).map(sight => sight.position)];
    zoomToBoxes(ends.map(end => [...end, ...end]));
  }

  return (
    <p className="station">
      {listCoordinates(north, east, height).map(([axis, metres]) => (
        <span key={axis}>
          <span className="muted">{axis}</span> {metres}
        </span>
      ))}
      <button className="link" onClick={() => showSights(position)}>
        {texts.sights(sightCount)}
      </button>
    </p>
  );
}

/** The other files that a station's known points came from. Older saved maps lack them. */
function Sources({station}: {station: KOFStation}): ReactElement {
  const {common, setUps: texts} = useTexts();
  const {knownPoints = []} = station;
  const labels = [...new Set(knownPoints.flatMap(({source}) => source ?? []))];
  return (
    <>
      {labels.map(label => {
        const names = knownPoints.filter(({source}) => source === label).map(({name}) => name);
        return (
          <p key={label} className="muted">
            {texts.knownFrom(
              label,
              common.names(names.slice(0, MAX_NAMES), names.length - MAX_NAMES)
            )}
          </p>
        );
      })}
    </>
  );
}

function isMisfit(
  {along, across, height}: KOFStation['residuals'][number],
  isInHeight: boolean
): boolean {
  return (isInHeight ? Math.abs(height ?? 0) : Math.hypot(along ?? 0, across ?? 0)) > MISFIT;
}

function SetUp({survey, station}: {survey: Survey; station: KOFStation}): ReactElement {
  const {common, setUps: texts} = useTexts();
  const {name, line, method, residuals} = station;
  const failure = survey.table.metadata.warnings.find(
    each => each.code === 'station-unsolved' && each.line === line
  );
  const link = (text: string, row: number): ReactElement => (
    <button className="link" onClick={() => goToRow(survey, row)}>
      {text || common.noName}
    </button>
  );
  return (
    <>
      <h3>
        {method === 'unsolved' ? name : link(name, line)}
        <span className={method === 'unsolved' ? 'warning' : 'muted'}>
          {texts.methods[method]}, {common.row(line)}
        </span>
      </h3>
      <Station survey={survey} station={station} />
      <Sources station={station} />
      {failure && <p>{describeProblem(failure)}</p>}
      {residuals.length > 0 && (
        <table>
          <thead>
            <tr>
              {texts.headings.map(heading => (
                <th key={heading}>{heading}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {residuals.map((residual, index) => (
              <tr key={index}>
                <td>{link(residual.name, residual.line)}</td>
                <td className="muted">{texts.kinds[residual.kind]}</td>
                {[residual.along, residual.across, residual.height].map((metres, column) => (
                  <td
                    key={column}
                    className={isMisfit(residual, column === 2) ? 'warning' : undefined}
                  >
                    {metres === null ? '–' : formatSigned(metres * 1000, 0)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </>
  );
}
