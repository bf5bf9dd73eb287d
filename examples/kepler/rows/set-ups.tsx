import type {KOFStation} from 'loaders.gl-kof';
import type {ReactElement} from 'react';
import {describeProblem} from '../language/describe.js';
import {useTexts} from '../language/texts.js';
import type {Survey} from '../surveys/survey.js';
import {formatSigned} from '../ui/format.js';
import {LongList} from '../ui/long-list.js';
import {goToRow} from './row-point.js';

/** The reader warns of a misfit over this, in metres. */
const MISFIT = 0.03;

/** The total station set-ups, with how far each sight misses its known point. */
export function SetUps({survey}: {survey: Survey}): ReactElement {
  const {panel, setUps: texts} = useTexts();
  return (
    <>
      <p className="muted">{texts.explanation}</p>
      <LongList
        label={panel.tabs.setUps}
        className="set-ups stack"
        items={survey.table.metadata.stations}
      >
        {station => <SetUp survey={survey} station={station} />}
      </LongList>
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
