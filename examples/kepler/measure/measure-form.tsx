import './measure.css';
import {useEffect, type ReactElement} from 'react';
import {zoomToBoxes, type FoundPoint} from '../map/view.js';
import {PointSearch} from '../search/point-search.js';
import {surveys} from '../surveys/surveys.js';
import {formatSigned} from '../ui/format.js';
import {measure, measurement, toEnd, type End, type Ends} from './measurement.js';

function nameEnd(end?: End): string {
  if (!end) return '';
  return end.found ? end.found.point.properties.name || '(no name)' : '(on the map)';
}

export function MeasureForm({ends}: {ends: Ends}): ReactElement {
  const open = surveys.use();
  useEffect(() => {
    const isStale = [ends.from, ends.to].some(
      end => end?.found && !open.includes(end.found.survey)
    );
    if (isStale) measurement.set({});
  }, [ends, open]);

  useEffect(() => {
    const stopOnEscape = ({key, defaultPrevented}: KeyboardEvent): void => {
      if (key === 'Escape' && !defaultPrevented) measurement.set(null);
    };
    window.addEventListener('keydown', stopOnEscape);
    return () => {
      window.removeEventListener('keydown', stopOnEscape);
      // The form goes with the last file, and then nothing could end the measuring.
      measurement.set(null);
    };
  }, []);

  function choose(side: keyof Ends, found: FoundPoint): void {
    const {from, to}: Ends = {...ends, [side]: toEnd(found)};
    measurement.set({from, to});
    if (from && to && measure(from, to))
      zoomToBoxes([from, to].map(({position}) => [...position, ...position]));
  }

  return (
    <section className="measure stack" aria-label="Measurement">
      <div className="ends">
        <PointSearch
          label="From"
          chosen={nameEnd(ends.from)}
          onChoose={found => choose('from', found)}
        />
        <span aria-hidden="true">→</span>
        <PointSearch label="To" chosen={nameEnd(ends.to)} onChoose={found => choose('to', found)} />
      </div>
      <div role="status">
        {ends.from && ends.to ? (
          <Figures from={ends.from} to={ends.to} />
        ) : (
          <p className="muted">Click two points on the map, or type their names.</p>
        )}
      </div>
    </section>
  );
}

function Figures({from, to}: Required<Ends>): ReactElement {
  const result = measure(from, to);
  if (!result) return <p className="warning">No survey has a grid that holds both ends.</p>;
  const {grid, distance, heightDifference, bearing} = result;
  const hasHeights = [from, to].every(
    ({found}) => typeof found?.point.properties.height === 'number'
  );
  const figures = {
    'Grid distance': `${distance.toFixed(3)} m`,
    'Height difference': heightDifference === null ? '–' : `${formatSigned(heightDifference, 3)} m`,
    Bearing: bearing === null ? '–' : `${(Number(bearing.toFixed(4)) % 400).toFixed(4)} gon`
  };
  return (
    <>
      <dl className="figures">
        {Object.entries(figures).map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <p className="muted">
        {grid.name}
        {hasHeights && heightDifference === null && '. The two heights are in different systems.'}
      </p>
    </>
  );
}
