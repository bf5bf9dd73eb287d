import {useState, type ReactElement} from 'react';
import {useTexts} from '../language/texts.js';
import {goToPoint} from '../map/view.js';
import {formatNumber, formatSigned} from '../ui/format.js';
import {Icon} from '../ui/icon.js';
import {
  getName,
  isBeyond,
  type Deviation,
  type Order,
  type SortKey,
  type Tolerance
} from './deviations.js';

const PAGE = 100;
const COLUMNS: SortKey[] = ['name', 'north', 'east', 'height', 'distance'];

interface DeviationTableProps {
  caption: string;
  /** In their order. */
  pairs: Deviation[];
  tolerance: Tolerance;
  order: Order;
  onSort: (order: Order) => void;
}

export function DeviationTable({
  caption,
  pairs,
  tolerance,
  order,
  onSort
}: DeviationTableProps): ReactElement {
  const {common, compare: texts} = useTexts();
  const [count, setCount] = useState(PAGE);
  const direction = order.isDescending ? 'descending' : 'ascending';
  // The largest deviations come first, and names from A.
  const sortBy = (key: SortKey): void =>
    onSort({key, isDescending: key === order.key ? !order.isDescending : key !== 'name'});
  return (
    <div>
      <table className="deviations">
        <caption className="muted">{caption}</caption>
        <thead>
          <tr>
            {COLUMNS.map(key => (
              <th key={key} aria-sort={key === order.key ? direction : undefined}>
                <button onClick={() => sortBy(key)}>
                  {texts.columns[key]}
                  {key === order.key && <Icon name={order.isDescending ? 'down' : 'up'} />}
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {pairs.slice(0, count).map((pair, index) => (
            <Row key={index} pair={pair} tolerance={tolerance} />
          ))}
        </tbody>
      </table>
      {pairs.length > count && (
        <button className="link" onClick={() => setCount(count + PAGE)}>
          {common.showMore(pairs.length - count)}
        </button>
      )}
    </div>
  );
}

function Row({pair, tolerance}: {pair: Deviation; tolerance: Tolerance}): ReactElement {
  const {common, compare: texts} = useTexts();
  const {north, east, height, distance} = pair;
  const [planned, measured] = [pair.planned, pair.measured].map(
    found => getName(found) || common.noName
  );
  const judge = (text: string, isMarked: boolean): ReactElement | string =>
    isMarked ? <mark title={texts.status.outside}>{text}</mark> : text;
  return (
    <tr>
      <td>
        <button className="link" onClick={() => goToPoint(pair.measured)}>
          {planned === measured ? planned : `${planned} → ${measured}`}
        </button>
      </td>
      <td>{formatSigned(north, 3)}</td>
      <td>{formatSigned(east, 3)}</td>
      <td>
        {height === null ? '–' : judge(formatSigned(height, 3), isBeyond(height, tolerance.height))}
      </td>
      <td>{judge(formatNumber(distance), isBeyond(distance, tolerance.plan))}</td>
    </tr>
  );
}
