import type {ReactElement} from 'react';
import {useTexts} from '../language/texts.js';
import {formatNumber, formatSigned} from '../ui/format.js';
import type {Deviation} from './compared-points.js';
import type {Tolerances} from './lengths.js';
import {exceeds} from './status.js';

export const DEVIATION_COLUMNS = ['north', 'east', 'horizontal', 'height'] as const;

/** A horizontal deviation is a distance, so it has no sign. */
export function formatDeviation(column: keyof Deviation, metres: number): string {
  return column === 'horizontal' ? formatNumber(metres) : formatSigned(metres, 3);
}

interface DeviationCellsProps {
  deviation?: Deviation | null;
  tolerances: Tolerances | null;
}

/** The four deviations of a row. One that exceeds its tolerance is marked. */
export function DeviationCells({deviation, tolerances}: DeviationCellsProps): ReactElement {
  const texts = useTexts().compare;
  const limits: Partial<Record<keyof Deviation, number | null>> = tolerances ?? {};
  return (
    <>
      {DEVIATION_COLUMNS.map(column => {
        const metres = deviation?.[column] ?? null;
        const text = metres === null ? '–' : formatDeviation(column, metres);
        return (
          <td key={column} className="number">
            {exceeds(metres, limits[column]) ? (
              <mark title={texts.status.outside}>{text}</mark>
            ) : (
              text
            )}
          </td>
        );
      })}
    </>
  );
}
