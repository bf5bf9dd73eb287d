import type {ReactElement} from 'react';
import {getTexts, useTexts} from '../language/texts.js';
import type {FoundPoint} from '../map/view.js';
import {nameGrid} from '../surveys/survey.js';
import {formatNumber, formatSigned} from '../ui/format.js';
import {measure, type Ends} from './measurement.js';

export function Figures({from, to}: Required<Ends>): ReactElement {
  const texts = useTexts().measure;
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
      {from.found && to.found && needsOrigins(from.found, to.found) && (
        <p className="muted">
          {texts.origins(describeOrigin(from.found), describeOrigin(to.found))}
        </p>
      )}
    </>
  );
}

/** "P1 → P1" does not say which is the planned point and which the measured one. */
function needsOrigins(from: FoundPoint, to: FoundPoint): boolean {
  return from.survey !== to.survey || from.point.properties.name === to.point.properties.name;
}

function describeOrigin({survey, point: {properties}}: FoundPoint): string {
  const texts = getTexts();
  return texts.measure.origin(
    properties.name || texts.common.noName,
    survey.label,
    properties.lineNumber
  );
}
