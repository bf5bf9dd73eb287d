import type {KOFHeader} from 'loaders.gl-kof';
import {Fragment, useMemo, type ReactElement} from 'react';
import {getTexts, useTexts} from '../language/texts.js';
import {ColumnSummary} from '../lists/column-summary.js';
import {countWarnings, describeShapes, type Survey} from '../surveys/survey.js';
import {formatNumber} from '../ui/format.js';
import {Placement} from './placement.js';

export function Overview({
  survey,
  onShowWarnings
}: {
  survey: Survey;
  onShowWarnings: () => void;
}): ReactElement {
  const {common, overview: texts} = useTexts();
  const facts = useMemo(() => listFacts(survey), [survey, texts]);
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
        <dt>{texts.warnings}</dt>
        <dd>
          {warnings === 0 ? (
            texts.none
          ) : (
            <button className="link warning" onClick={onShowWarnings}>
              {common.warnings(warnings)}
              {bad + unsupported > 0 && `, ${texts.rowsLeftOut(bad + unsupported)}`}
            </button>
          )}
        </dd>
      </dl>
      <ColumnSummary survey={survey} />
      <Placement survey={survey} />
      {survey.table.metadata.crs && <p className="sources">{texts.sources}</p>}
    </>
  );
}

function listFacts(survey: Survey): [string, string | undefined][] {
  const {common, overview: texts} = getTexts();
  const {header, counts} = survey.table.metadata;
  const facts: [string, string | undefined][] = [
    [texts.job, header?.job],
    [texts.date, formatDate(header)],
    [texts.observer, header?.observer],
    [texts.contents, describeContents(survey)],
    [texts.heights, describeHeights(survey)],
    [texts.file, common.rows(counts.rows)]
  ];
  return facts.filter(([, value]) => value);
}

export function formatDate(header: KOFHeader | null): string | undefined {
  return header?.date.replace(/^([0-3]\d)([01]\d)((?:19|20)\d\d)$/, '$1.$2.$3');
}

function describeContents({table: {features, metadata}}: Survey): string {
  const texts = getTexts().overview;
  const contents = describeShapes(features);
  if (metadata.stations.length > 0) contents.push(texts.setUps(metadata.stations.length));
  return contents.join(', ') || texts.nothingToDraw;
}

function describeHeights({table, points}: Survey): string | undefined {
  if (points.length === 0) return undefined;
  const texts = getTexts().overview;
  let [lowest, highest] = [Infinity, -Infinity];
  for (const {
    properties: {height}
  } of points) {
    if (height !== null) [lowest, highest] = [Math.min(lowest, height), Math.max(highest, height)];
  }
  if (lowest > highest) return texts.none;
  const range =
    lowest === highest
      ? formatNumber(lowest)
      : texts.range(formatNumber(lowest), formatNumber(highest));
  const isEllipsoidal = points.some(({properties}) => properties.heightType);
  const isOrdinary = points.some(
    ({properties}) => !properties.heightType && properties.height !== null
  );
  const kinds = [
    isOrdinary && table.metadata.heightDatum,
    isEllipsoidal && (isOrdinary ? texts.someEllipsoidal : texts.ellipsoidal)
  ];
  return [`${range} m`, ...kinds].filter(Boolean).join(', ');
}
