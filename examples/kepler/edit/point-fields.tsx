import type {ReactElement} from 'react';
import {useTexts} from '../language/texts.js';
import {showField} from './edit-point.js';
import type {LocatedRow} from './locate-fields.js';
import {FIELDS, isLabel, type Field} from './points.js';
import {METRES_PER_FOOT} from './reader-rules.js';
import type {Changes} from './write-row.js';

/** A phone must not correct or capitalise a name. */
export const AS_TYPED = {
  type: 'text',
  spellCheck: false,
  autoCapitalize: 'off',
  autoComplete: 'off',
  autoCorrect: 'off'
};

const UNITS = new Map([
  [0.001, 'mm'],
  [0.01, 'cm'],
  [1000, 'km'],
  [METRES_PER_FOOT, 'ft']
]);

interface PointFieldsProps {
  /** `null` if the row has lost its point since the fields were typed. */
  row: LocatedRow | null;
  typed: Changes;
  invalid?: Field;
  /** Gets the fields that differ from the row. */
  onType: (typed: Changes) => void;
}

export function PointFields({row, typed, invalid, onType}: PointFieldsProps): ReactElement {
  const texts = useTexts().edit;
  const show = (field: Field): string => (row ? showField(row, field) : '');

  function type(field: Field, value: string): void {
    const entries = Object.entries({...typed, [field]: value}) as [Field, string][];
    onType(Object.fromEntries(entries.filter(([each, text]) => text !== show(each))));
  }

  return (
    <div className="point-fields">
      {FIELDS.map(field => {
        const unit = isLabel(field) ? '' : UNITS.get(row?.metresPerUnit[field] ?? 1);
        return (
          <label key={field} className={`field ${field}`}>
            <span>
              {texts.fields[field]}
              {unit && ` (${unit})`}
            </span>
            <input
              {...AS_TYPED}
              value={typed[field] ?? show(field)}
              aria-invalid={field === invalid}
              onChange={event => type(field, event.target.value)}
            />
          </label>
        );
      })}
    </div>
  );
}
