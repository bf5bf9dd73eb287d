import type {ReactElement} from 'react';
import {getTexts, useTexts} from '../language/texts.js';
import {nameGrid, type Survey} from '../surveys/survey.js';
import {surveys} from '../surveys/surveys.js';
import {formatNumber, formatSigned} from '../ui/format.js';
import {measure, type End, type Ends} from './measurement.js';

export function Figures({from, to}: Required<Ends>): ReactElement {
  const texts = useTexts().measure;
  const open = surveys.use();
  const result = measure(from, to);
  if (!result) return <p className="warning">{texts.noGrid}</p>;
  const {grid, distance, heightDifference, bearing, slopeDistance, gradient} = result;
  const hasHeights = [from, to].every(
    ({found}) => typeof found?.point.properties.height === 'number'
  );
  const figures = {
    [texts.distance]: `${formatNumber(distance)} m`,
    [texts.heightDifference]: heightDifference !== null && `${formatSigned(heightDifference, 3)} m`,
    [texts.bearing]: bearing !== null && `${formatNumber(Number(bearing.toFixed(4)) % 400, 4)} gon`,
    [texts.slopeDistance]: slopeDistance !== null && `${formatNumber(slopeDistance)} m`,
    [texts.gradient]:
      gradient !== null && `${formatSigned(gradient, 2)} % (${formatSigned(10 * gradient, 1)} ‰)`
  };
  return (
    <>
      <dl className="figures">
        {Object.entries(figures).map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value || '–'}</dd>
          </div>
        ))}
      </dl>
      <p className="muted">
        {nameGrid(grid)}
        {hasHeights && heightDifference === null && `. ${texts.mixedHeights}`}
      </p>
      {needsOrigins([from, to], open) && (
        <p className="muted">{texts.origins(describeOrigin(from), describeOrigin(to))}</p>
      )}
    </>
  );
}

/** A name does not say which point is meant if the ends are in two files, or another point has it. */
function needsOrigins(ends: End[], open: Survey[]): boolean {
  const found = ends.flatMap(end => end.found ?? []);
  return (
    new Set(found.map(({survey}) => survey)).size > 1 ||
    found.some(({point}) =>
      open.some(({points}) =>
        points.some(other => other !== point && other.properties.name === point.properties.name)
      )
    )
  );
}

function describeOrigin({found}: End): string {
  const {common, measure: texts} = getTexts();
  if (!found) return texts.onTheMap;
  const {name, lineNumber} = found.point.properties;
  return texts.origin(name || common.noName, found.survey.label, lineNumber);
}
