import type {ReactElement} from 'react';
import {listRows} from '../compare/compared-points.js';
import type {Result} from '../compare/comparison.js';
import {describePoint, nameRow} from '../compare/describe-points.js';
import {DeviationCells} from '../compare/deviation-cells.js';
import {listCoordinates} from '../compare/deviation-csv.js';
import {StatusLabel} from '../compare/status-symbols.js';
import {useTexts} from '../language/texts.js';
import {formatNumber} from '../ui/format.js';
import {DeviationHeadings} from './summary.js';

/** The whole table. A browser repeats its `thead` on each page, and keeps a `tbody` together. */
export function PointTable({result}: {result: Result}): ReactElement {
  const {compare, report: texts} = useTexts();
  const {columns} = compare;
  return (
    <section className="all-points">
      <h2>{texts.table}</h2>
      <table className="points">
        <thead>
          <tr>
            <th rowSpan={2}>{columns.name}</th>
            <th colSpan={3} className="group">
              <span>{texts.measuredCoordinates}</span>
            </th>
            <th colSpan={4} className="group">
              <span>{texts.deviation}</span>
            </th>
            <th rowSpan={2} className="remarks">
              {columns.status}
            </th>
          </tr>
          <tr>
            {[columns.north, columns.east, columns.height].map(name => (
              <th key={name} className="number">
                {name}
              </th>
            ))}
            <DeviationHeadings />
          </tr>
        </thead>
        {result.points.map((point, key) => (
          <tbody key={key} className={point.status}>
            {listRows(point).map(({measured, deviation}, index) => (
              <tr key={index}>
                <td>{nameRow(point, index)}</td>
                {listCoordinates(
                  result,
                  measured ? 'measured' : 'planned',
                  measured ?? point.planned
                ).map((metres, axis) => (
                  <td key={axis} className={measured ? 'number' : 'number planned'}>
                    {metres === null ? '–' : formatNumber(metres)}
                  </td>
                ))}
                <DeviationCells deviation={deviation} tolerances={result.tolerances} />
                {index === 0 && (
                  <td className="remarks" rowSpan={listRows(point).length}>
                    <StatusLabel status={point.status} />
                    <small>{describePoint(point, result)}</small>
                    {!measured && <small className="planned">{texts.plannedCoordinates}</small>}
                  </td>
                )}
              </tr>
            ))}
          </tbody>
        ))}
      </table>
    </section>
  );
}
