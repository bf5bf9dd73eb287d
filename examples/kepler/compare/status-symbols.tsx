// Each status has a shape of its own, so that it can be read without colour.
import './status-symbols.css';
import type {ReactElement} from 'react';
import {useTexts} from '../language/texts.js';
import type {Status} from './status.js';

/** SVG paths from the symbol's centre. They fit in a box of 16 by 16. */
export const SHAPES: Record<Status, string> = {
  within: 'm-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0z',
  outside: 'm0-7.5l7 12.5h-14z',
  notMeasured: 'm-5-5h10v10h-10z',
  notPlanned: 'm-2-6.5h4v4.5h4.5v4h-4.5v4.5h-4v-4.5h-4.5v-4h4.5z',
  notCompared: 'm0-7l7 7l-7 7l-7-7z'
};

/** A status as its symbol and its name. */
export function StatusLabel({status}: {status: Status}): ReactElement {
  const name = useTexts().compare.status[status];
  return (
    <span className="status" title={name}>
      <svg viewBox="-8 -8 16 16" aria-hidden="true">
        <path className={`symbol ${status}`} d={`M0 0${SHAPES[status]}`} />
      </svg>
      <span>{name}</span>
    </span>
  );
}
