import './lists.css';
import type {KOFProperties} from 'loaders.gl-kof';
import {readSurvey} from 'loaders.gl-kof/convert';
import {useMemo, useState, type ReactElement} from 'react';
import {useTexts} from '../language/texts.js';
import {isPoint} from '../surveys/survey.js';
import {markDecimals} from '../ui/format.js';
import {Modal} from '../ui/modal.js';
import {assignColumn, listFields, type ColumnIndices, type Field} from './columns.js';

const PREVIEWED_POINTS = 3;

export interface ColumnsRequest {
  label: string;
  /** Enough of the file to read its first points from. */
  content: ArrayBuffer;
  isGeoJson: boolean;
  headings: string[];
  initial: ColumnIndices;
}

export function ColumnsDialog({
  label,
  content,
  isGeoJson,
  headings,
  initial,
  answer
}: ColumnsRequest & {answer: (columns: ColumnIndices | null) => void}): ReactElement {
  const {common, lists: texts} = useTexts();
  const [columns, setColumns] = useState(initial);
  const fields = listFields(isGeoJson);
  const isComplete = isGeoJson || (columns.northing !== null && columns.easting !== null);
  const points = useMemo(
    () => (isComplete ? readFirstPoints(content, columns) : []),
    [content, columns, isComplete]
  );
  const choose = (field: Field, value: string): void =>
    setColumns(assignColumn(columns, field, value === '' ? null : Number(value)));

  return (
    <Modal title={texts.dialogTitle(label)} onClose={() => answer(null)}>
      <form
        className="stack"
        onSubmit={event => {
          event.preventDefault();
          answer(columns);
        }}
      >
        <div className="column-choices">
          {fields.map(field => (
            <label key={field}>
              <span className="muted">{texts.fields[field]}</span>
              <select
                value={columns[field] ?? ''}
                onChange={event => choose(field, event.target.value)}
              >
                <option value="">{isGeoJson && field === 'height' ? texts.z : texts.none}</option>
                {headings.map((heading, index) => (
                  <option key={index} value={index}>
                    {index + 1}: {heading}
                  </option>
                ))}
              </select>
            </label>
          ))}
        </div>
        {points.length > 0 ? (
          <Preview fields={fields} points={points} />
        ) : (
          <p className={isComplete ? 'notice' : 'muted'} role="status">
            {isComplete ? texts.noPoints : texts.chooseAxes}
          </p>
        )}
        <div className="actions">
          <button className="primary" disabled={points.length === 0}>
            {texts.use}
          </button>
          <button type="button" onClick={() => answer(null)}>
            {common.cancel}
          </button>
        </div>
      </form>
    </Modal>
  );
}

/** The points keep the file's own coordinates, so no system has to be chosen yet. */
function readFirstPoints(content: ArrayBuffer, columns: ColumnIndices): KOFProperties[] {
  try {
    const {features} = readSurvey(content, {columns, targetCrs: 'source', vertices: true});
    return features
      .filter(isPoint)
      .slice(0, PREVIEWED_POINTS)
      .map(({properties}) => properties);
  } catch {
    return [];
  }
}

function Preview({fields, points}: {fields: Field[]; points: KOFProperties[]}): ReactElement {
  const texts = useTexts().lists;
  const format = (value: string | number | null): string | null =>
    typeof value === 'number' ? markDecimals(String(Number(value.toFixed(9)))) : value;
  return (
    <div className="column-preview">
      <table>
        <caption className="muted">{texts.preview}</caption>
        <thead>
          <tr>
            {fields.map(field => (
              <th key={field}>{texts.fields[field]}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {points.map((point, index) => (
            <tr key={index}>
              {fields.map(field => (
                <td key={field}>{format(point[field])}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
