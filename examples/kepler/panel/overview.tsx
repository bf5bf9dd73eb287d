import type {KOFHeader} from 'loaders.gl-kof';
import {Fragment, useMemo, type ReactElement} from 'react';
import {countWarnings, describeShapes, type Survey} from '../surveys/survey.js';
import {formatCount} from '../ui/format.js';
import {Placement} from './placement.js';

export function Overview({
  survey,
  onShowWarnings
}: {
  survey: Survey;
  onShowWarnings: () => void;
}): ReactElement {
  const facts = useMemo(() => listFacts(survey), [survey]);
  const warnings = countWarnings(survey);
  const {bad, unsupported} = survey.table.metadata.counts;
  return (
    <>
      <dl className="facts">
        {facts.map(([name, value]) => (
          <Fragment key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </Fragment>
        ))}
        <dt>Warnings</dt>
        <dd>
          {warnings === 0 ? (
            'None'
          ) : (
            <button className="link warning" onClick={onShowWarnings}>
              {formatCount(warnings, 'warning')}
              {bad + unsupported > 0 && `, ${formatCount(bad + unsupported, 'row')} left out`}
            </button>
          )}
        </dd>
      </dl>
      <Placement survey={survey} />
      {survey.table.metadata.crs && (
        <p className="sources">Towns: GeoNames (CC BY 4.0). Coast: Natural Earth.</p>
      )}
    </>
  );
}

function listFacts(survey: Survey): [string, string | undefined][] {
  const {header, counts} = survey.table.metadata;
  const facts: [string, string | undefined][] = [
    ['Job', header?.job],
    ['Date', formatDate(header)],
    ['Observer', header?.observer],
    ['Contents', describeContents(survey)],
    ['Heights', describeHeights(survey)],
    ['File', formatCount(counts.rows, 'row')]
  ];
  return facts.filter(([, value]) => value);
}

function formatDate(header: KOFHeader | null): string | undefined {
  return header?.date.replace(/^([0-3]\d)([01]\d)((?:19|20)\d\d)$/, '$1.$2.$3');
}

function describeContents({table: {features, metadata}}: Survey): string {
  const contents = describeShapes(features, 'measured point');
  if (metadata.stations.length > 0) contents.push(formatCount(metadata.stations.length, 'set-up'));
  return contents.join(', ') || 'No positions to draw';
}

function describeHeights({table, points}: Survey): string | undefined {
  if (points.length === 0) return undefined;
  let [lowest, highest] = [Infinity, -Infinity];
  for (const {
    properties: {height}
  } of points) {
    if (height !== null) [lowest, highest] = [Math.min(lowest, height), Math.max(highest, height)];
  }
  if (lowest > highest) return 'None';
  const range =
    lowest === highest ? lowest.toFixed(3) : `${lowest.toFixed(3)} to ${highest.toFixed(3)}`;
  const isEllipsoidal = points.some(({properties}) => properties.heightType);
  const isOrdinary = points.some(
    ({properties}) => !properties.heightType && properties.height !== null
  );
  const kinds = [
    isOrdinary && table.metadata.heightDatum,
    isEllipsoidal && (isOrdinary ? 'some ellipsoidal' : 'ellipsoidal')
  ];
  return [`${range} m`, ...kinds].filter(Boolean).join(', ');
}
