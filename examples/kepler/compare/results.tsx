import {useEffect, useMemo, useState, type ReactElement} from 'react';
import {useTexts} from '../language/texts.js';
import {ReportView} from '../report/report-view.js';
import {countWarnings} from '../surveys/survey.js';
import {download} from '../ui/download.js';
import {formatInteger} from '../ui/format.js';
import {LongList} from '../ui/long-list.js';
import {findOnMap, type Comparison, type Result} from './comparison.js';
import {describeVerdict} from './describe-points.js';
import {writeDeviations} from './deviation-csv.js';
import {statusMarks} from './deviation-marks.js';
import {DeviationTable} from './deviation-table.js';
import {parseTolerances} from './lengths.js';
import {listComparisonWarnings, listFileWarnings, listFilters} from './notes.js';
import {compareSettings} from './settings.js';
import {sortPoints, type Order} from './sort-points.js';
import {StatusLabel} from './status-symbols.js';
import {checkPoint, groupByStatus, STATUSES} from './status.js';

/** Gives each point its status, and shows it in the panel and on the map. */
export function Results({comparison}: {comparison: Comparison}): ReactElement {
  const texts = useTexts().compare;
  const {horizontalTolerance, heightTolerance} = compareSettings.use();
  const [order, setOrder] = useState<Order>({key: 'status', isDescending: false});
  const result = useMemo((): Result => {
    const tolerances = parseTolerances(horizontalTolerance, heightTolerance);
    const points = comparison.points.map(point => checkPoint(point, tolerances));
    return {...comparison, tolerances, points: sortPoints(points, order)};
  }, [comparison, horizontalTolerance, heightTolerance, order]);
  const groups = useMemo(() => groupByStatus(result.points), [result]);

  useEffect(() => {
    statusMarks.set(
      STATUSES.filter(status => groups[status].length > 0).map(status => ({
        status,
        positions: groups[status].map(each => findOnMap(result, each).point.geometry.coordinates)
      }))
    );
    return () => statusMarks.set([]);
  }, [result, groups]);

  const isPassed =
    groups.within.length > 0 &&
    result.points.every(({planned, status}) => !planned || status === 'within');
  return (
    <>
      <Warnings result={result} />
      <div className="verdict">
        <p role="status">
          <b className={isPassed ? undefined : 'warning'}>{describeVerdict(result)}</b>
        </p>
        <ul aria-label={texts.counts}>
          {STATUSES.filter(status => groups[status].length > 0).map(status => (
            <li key={status}>
              <StatusLabel status={status} /> <b>{formatInteger(groups[status].length)}</b>
            </li>
          ))}
        </ul>
      </div>
      <Actions result={result} />
      <DeviationTable result={result} order={order} onSort={setOrder} />
    </>
  );
}

function Warnings({result}: {result: Result}): ReactElement {
  const texts = useTexts().compare;
  const {files, points, tolerances} = result;
  const notes = [...listFilters(result), ...listComparisonWarnings(result)];
  const lacksHeights = points.some(({reason}) => reason === 'noPlannedHeight');
  if (lacksHeights && tolerances?.horizontal !== null) notes.push(texts.clearHeight);
  const count = countWarnings(files.planned) + countWarnings(files.measured);
  return (
    <>
      {notes.map((note, index) => (
        <p key={index} className="notice">
          {note}
        </p>
      ))}
      {count > 0 && (
        <details className="file-warnings">
          <summary className="warning">{texts.fileWarnings(count)}</summary>
          <LongList
            label={texts.fileWarnings(count)}
            className="stack"
            items={listFileWarnings(result)}
          >
            {text => text}
          </LongList>
        </details>
      )}
    </>
  );
}

function Actions({result}: {result: Result}): ReactElement {
  const {compare: texts, exports} = useTexts();
  const [isReportOpen, setReportOpen] = useState(false);
  const [sentName, setSentName] = useState<string | null>(null);
  useEffect(() => setSentName(null), [result]);
  function save(): void {
    const file = writeDeviations(result);
    download(file);
    setSentName(file.name);
  }
  return (
    <>
      <div className="compare-actions">
        <button
          className="primary"
          disabled={!result.tolerances}
          onClick={() => setReportOpen(true)}
        >
          {texts.openReport}
        </button>
        <button disabled={!result.tolerances} onClick={save}>
          {texts.download}
        </button>
      </div>
      {sentName && (
        <p className="muted">
          {exports.sent(sentName)}. {texts.guarded}
        </p>
      )}
      {isReportOpen && <ReportView result={result} onClose={() => setReportOpen(false)} />}
    </>
  );
}
