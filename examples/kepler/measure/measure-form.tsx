import './measure.css';
import {useEffect, type ReactElement} from 'react';
import {getTexts, useTexts} from '../language/texts.js';
import {zoomToBoxes, type FoundPoint} from '../map/view.js';
import {PointSearch} from '../search/point-search.js';
import {surveys} from '../surveys/surveys.js';
import {Figures} from './figures.js';
import {measure, measurement, toEnd, type End, type Ends} from './measurement.js';

function nameEnd(end?: End): string {
  if (!end) return '';
  const texts = getTexts();
  return end.found
    ? end.found.point.properties.name || texts.common.noName
    : texts.measure.onTheMap;
}

export function MeasureForm({ends}: {ends: Ends}): ReactElement {
  const texts = useTexts().measure;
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
    <section className="measure stack" aria-label={texts.label}>
      <div className="ends">
        <PointSearch
          label={texts.from}
          chosen={nameEnd(ends.from)}
          onChoose={found => choose('from', found)}
        />
        <span aria-hidden="true">→</span>
        <PointSearch
          label={texts.to}
          chosen={nameEnd(ends.to)}
          onChoose={found => choose('to', found)}
        />
      </div>
      <div role="status">
        {ends.from && ends.to ? (
          <Figures from={ends.from} to={ends.to} />
        ) : (
          <p className="muted">{texts.hint}</p>
        )}
      </div>
    </section>
  );
}
