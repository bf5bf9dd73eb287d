import './compare.css';
import {useEffect, useLayoutEffect, useMemo, useState, type ReactElement} from 'react';
import {describeProblem} from '../language/describe.js';
import {useTexts} from '../language/texts.js';
import {useMap} from '../map/map-store.js';
import {goToPoint, type FoundPoint} from '../map/view.js';
import {listShownFeatures} from '../surveys/shown-features.js';
import {nameGrid, type Survey} from '../surveys/survey.js';
import {surveys} from '../surveys/surveys.js';
import {download} from '../ui/download.js';
import {LongList} from '../ui/long-list.js';
import {Segments} from '../ui/segments.js';
import {CompareForm} from './compare-form.js';
import {writeDeviations} from './deviation-csv.js';
import {markedDeviations} from './deviation-marks.js';
import {DeviationTable} from './deviation-table.js';
import {
  compare,
  getName,
  isFiltered,
  isOutside,
  sortPairs,
  type Comparison,
  type Order
} from './deviations.js';
import {compareSettings, suggestFiles} from './settings.js';

type View = 'pairs' | 'onlyPlanned' | 'onlyMeasured';

export function listComparable(open: Survey[]): Survey[] {
  return open.filter(({bounds}) => bounds);
}

/** The tab that compares two of the open files. */
export function Compare({selected}: {selected: Survey}): ReactElement {
  const texts = useTexts().compare;
  const candidates = listComparable(surveys.use());
  // Only as the tab opens: a click on the map selects another file, and must not turn the signs.
  useLayoutEffect(() => suggestFiles(candidates, selected), []);
  const {plannedId, measuredId, match, within} = compareSettings.use();
  const files = [plannedId, measuredId].map(id => candidates.find(each => each.id === id));
  const [planned, measured] = files;
  useMap(map => map.visState.filters);
  const shown = files.map(survey => survey && listShownFeatures(survey));
  const filtered = files.flatMap(survey => (survey && isFiltered(survey) ? survey.label : []));

  const outcome = useMemo(() => {
    if (!planned || !measured || (match === 'nearest' && within === null)) return null;
    try {
      return compare(planned, measured, {match, within: within ?? 0});
    } catch (error) {
      return error as Error;
    }
  }, [planned, measured, ...shown, match, within]);

  return (
    <>
      <CompareForm candidates={candidates} />
      {filtered.length > 0 && <p className="warning">{texts.filtered(filtered)}</p>}
      {outcome instanceof Error ? (
        <p className="notice" role="alert">
          {describeProblem(outcome)}
        </p>
      ) : (
        outcome && <Results comparison={outcome} />
      )}
    </>
  );
}

function Results({comparison}: {comparison: Comparison}): ReactElement {
  const {compare: texts, exports} = useTexts();
  const {pairs, onlyPlanned, onlyMeasured, warnings, grid} = comparison;
  const {match, planTolerance: plan, heightTolerance: height} = compareSettings.use();
  const [view, setView] = useState<View>('pairs');
  const [order, setOrder] = useState<Order>({key: 'distance', isDescending: true});
  const tolerance = useMemo(() => ({plan, height}), [plan, height]);
  const sorted = useMemo(() => sortPairs(pairs, order), [pairs, order]);
  const outside = useMemo(
    () => pairs.filter(pair => isOutside(pair, tolerance)),
    [pairs, tolerance]
  );
  const unjudged = height === null ? 0 : pairs.filter(pair => pair.height === null).length;
  useEffect(() => {
    markedDeviations.set(outside);
    return () => markedDeviations.set([]);
  }, [outside]);

  const [sentName, setSentName] = useState<string | null>(null);
  useEffect(() => setSentName(null), [comparison, tolerance]);
  function save(): void {
    const file = writeDeviations({...comparison, pairs: sorted}, tolerance);
    download(file);
    setSentName(file.name);
  }

  const views = {
    pairs: texts.views.pairs(pairs.length),
    onlyPlanned: texts.views.onlyPlanned(onlyPlanned.length),
    onlyMeasured: texts.views.onlyMeasured(onlyMeasured.length)
  };
  return (
    <>
      {warnings.map((warning, index) => (
        <p key={index} className="notice">
          {describeProblem(warning)}
        </p>
      ))}
      <div className="verdict">
        <p role="status">
          <b className={outside.length > 0 || pairs.length === 0 ? 'warning' : undefined}>
            {pairs.length === 0
              ? texts.noPairs[match]
              : plan === null && height === null
                ? texts.noTolerance
                : texts.verdict(outside.length, pairs.length)}
          </b>{' '}
          {unjudged > 0 && texts.withoutHeight(unjudged)}
        </p>
        <button onClick={save}>{texts.download}</button>
      </div>
      {sentName && (
        <p className="muted">
          {exports.sent(sentName)}. {texts.guarded}
        </p>
      )}
      <Segments<View> label={texts.view} choices={views} value={view} onChange={setView} />
      {view !== 'pairs' && <Unpaired key={view} label={views[view]} points={comparison[view]} />}
      {view === 'pairs' && pairs.length > 0 && (
        <DeviationTable
          caption={texts.caption(nameGrid(grid))}
          pairs={sorted}
          tolerance={tolerance}
          order={order}
          onSort={setOrder}
        />
      )}
    </>
  );
}

function Unpaired({label, points}: {label: string; points: FoundPoint[]}): ReactElement {
  const {common} = useTexts();
  return (
    <LongList label={label} className="unpaired" items={points}>
      {found => (
        <>
          <button className="link" onClick={() => goToPoint(found)}>
            {getName(found) || common.noName}
          </button>
          <span className="muted">{found.point.properties.fcode}</span>
          <span className="muted">{common.row(found.point.properties.lineNumber)}</span>
        </>
      )}
    </LongList>
  );
}
