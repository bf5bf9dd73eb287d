import type {KOFProperties} from 'loaders.gl-kof';
import {useState, type ReactElement} from 'react';
import {useTexts} from '../language/texts.js';
import {goToPoint} from '../map/view.js';
import {nameGrid} from '../surveys/survey.js';
import {Icon} from '../ui/icon.js';
import {listRows} from './compared-points.js';
import {findOnMap, type Result} from './comparison.js';
import {describePoint, nameRow} from './describe-points.js';
import {DEVIATION_COLUMNS, DeviationCells} from './deviation-cells.js';
import type {Order, SortKey} from './sort-points.js';
import {StatusLabel} from './status-symbols.js';
import type {CheckedPoint} from './status.js';

const PAGE = 100;
const COLUMNS: SortKey[] = ['name', 'status', ...DEVIATION_COLUMNS];

interface DeviationTableProps {
  /** Its points are already sorted by `order`. */
  result: Result;
  order: Order;
  onSort: (order: Order) => void;
}

export function DeviationTable({result, order, onSort}: DeviationTableProps): ReactElement {
  const {common, compare: texts} = useTexts();
  const {points, grid} = result;
  const [count, setCount] = useState(PAGE);
  const direction = order.isDescending ? 'descending' : 'ascending';
  const isNumber = (key: SortKey): boolean => key !== 'name' && key !== 'status';
  // The first click on a column of deviations puts the largest first.
  const sortBy = (key: SortKey): void =>
    onSort({key, isDescending: key === order.key ? !order.isDescending : isNumber(key)});
  return (
    <div className="deviations">
      <table>
        <caption className="muted">
          {texts.caption} {nameGrid(grid)}.
        </caption>
        <thead>
          <tr>
            {COLUMNS.map(key => (
              <th
                key={key}
                className={isNumber(key) ? 'number' : undefined}
                aria-sort={key === order.key ? direction : undefined}
              >
                <button onClick={() => sortBy(key)}>
                  {texts.columns[key]}
                  {key === order.key && <Icon name={order.isDescending ? 'down' : 'up'} />}
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {points.slice(0, count).map((point, index) => (
            <PointRows key={index} point={point} result={result} />
          ))}
        </tbody>
      </table>
      {points.length > count && (
        <button className="link" onClick={() => setCount(count + PAGE)}>
          {common.showMore(points.length - count)}
        </button>
      )}
    </div>
  );
}

function PointRows({point, result}: {point: CheckedPoint; result: Result}): ReactElement {
  const remark = describePoint(point, result);
  const goTo = (measured?: KOFProperties): void =>
    goToPoint(measured ? result.find('measured', measured) : findOnMap(result, point));
  return (
    <>
      {listRows(point).map(({measured, deviation}, index) => (
        <tr key={index} className={index === 0 ? 'first' : undefined}>
          <td>
            <button className="link" onClick={() => goTo(measured)}>
              {nameRow(point, index)}
            </button>
          </td>
          <td>{index === 0 && <StatusLabel status={point.status} />}</td>
          <DeviationCells deviation={deviation} tolerances={result.tolerances} />
        </tr>
      ))}
      {remark && (
        <tr className="muted">
          <td colSpan={COLUMNS.length}>{remark}</td>
        </tr>
      )}
    </>
  );
}
