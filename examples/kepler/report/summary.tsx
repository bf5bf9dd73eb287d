import type {ReactElement} from 'react';
import type {Deviation} from '../compare/compared-points.js';
import type {Result} from '../compare/comparison.js';
import {describeVerdict} from '../compare/describe-points.js';
import {DEVIATION_COLUMNS, formatDeviation} from '../compare/deviation-cells.js';
import {StatusLabel} from '../compare/status-symbols.js';
import {groupByStatus, STATUSES} from '../compare/status.js';
import {useTexts} from '../language/texts.js';
import {formatInteger, formatNumber} from '../ui/format.js';
import {listNames} from './format.js';
import {computeStatistics, type Statistics} from './statistics.js';

const FORMATS = {
  count: ({count}) => formatInteger(count),
  mean: ({mean}, column) => formatDeviation(column, mean),
  rms: ({rms}) => formatNumber(rms),
  largest: ({largest}, column) => formatDeviation(column, largest),
  name: ({largest, largestAt}) => (largest === 0 ? '–' : listNames([largestAt]))
} satisfies Record<string, (statistics: Statistics, column: keyof Deviation) => string>;

/** The verdict, the counts by status, and the statistics. */
export function Summary({result}: {result: Result}): ReactElement {
  const {compare, report: texts} = useTexts();
  const groups = groupByStatus(result.points);
  const statistics = DEVIATION_COLUMNS.map(column => computeStatistics(result.points, column));
  return (
    <section className="summary">
      <h2>
        {texts.result}: {describeVerdict(result)}
      </h2>
      <table>
        <thead>
          <tr>
            <th>{compare.columns.status}</th>
            <th className="number">{texts.count}</th>
            <th>{texts.points}</th>
          </tr>
        </thead>
        <tbody>
          {STATUSES.map(status => (
            <tr key={status}>
              <td>
                <StatusLabel status={status} />
              </td>
              <td className="number">{formatInteger(groups[status].length)}</td>
              <td>{status !== 'within' && listNames(groups[status])}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <table>
        <thead>
          <tr>
            <th>{texts.deviation}</th>
            <DeviationHeadings />
          </tr>
        </thead>
        <tbody>
          {(Object.keys(FORMATS) as (keyof typeof FORMATS)[]).map(row => (
            <tr key={row}>
              <td>{texts.statistics[row]}</td>
              {statistics.map((each, index) => (
                <td key={index} className="number">
                  {each ? FORMATS[row](each, DEVIATION_COLUMNS[index]) : '–'}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

export function DeviationHeadings(): ReactElement {
  const {compare, report} = useTexts();
  const names = {...compare.columns, horizontal: report.horizontal};
  return (
    <>
      {DEVIATION_COLUMNS.map(column => (
        <th key={column} className="number">
          {names[column]}
        </th>
      ))}
    </>
  );
}
