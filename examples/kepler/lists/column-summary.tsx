import './lists.css';
import {Fragment, type ReactElement} from 'react';
import {findColumn} from '../edit/reader-rules.js';
import {useTexts} from '../language/texts.js';
import {useMap} from '../map/map-store.js';
import {listExtraFields} from '../surveys/extra-fields.js';
import type {Survey} from '../surveys/survey.js';
import {changeColumns} from './choose-columns.js';
import {findIndices, listFields} from './columns.js';

const MAX_NAMED_COLUMNS = 20;

/** Shows how each column of a list, or property of GeoJSON, was read. KOF has none. */
export function ColumnSummary({survey}: {survey: Survey}): ReactElement | null {
  const {common, lists: texts, map} = useTexts();
  const {format, columns, headings = []} = survey.table.metadata;
  const extraFields = listExtraFields(useMap(map => map.visState.datasets[survey.id]));
  if (!columns || headings.length === 0) return null;
  const isGeoJson = format === 'geojson';
  const title = isGeoJson ? texts.properties : texts.columns;
  const name = (column: string | number): string =>
    typeof column === 'number' ? texts.column(column + 1) : column;
  const remark = findRemarkHeading(survey);
  const kept = extraFields.slice(0, MAX_NAMED_COLUMNS).map(field => field.name);
  return (
    <section className="columns" aria-label={title}>
      <p className="list-heading">
        <span>
          <b>{title}</b>
        </span>
        {survey.source && (
          <button className="link" onClick={() => changeColumns(survey)}>
            {texts.change}
          </button>
        )}
      </p>
      <dl className="facts">
        {listFields(isGeoJson).map(field => {
          const column = columns[field];
          const absent = isGeoJson && field === 'height' ? texts.z : texts.none;
          return (
            <Fragment key={field}>
              <dt>{texts.fields[field]}</dt>
              <dd>{column === null ? <span className="muted">{absent}</span> : name(column)}</dd>
            </Fragment>
          );
        })}
        {remark && (
          <>
            <dt>{map.columns.remark}</dt>
            <dd>{remark}</dd>
          </>
        )}
        {kept.length > 0 && (
          <>
            <dt>{texts.kept}</dt>
            <dd>
              {common.names(kept, extraFields.length - kept.length)}
              <p className="muted">{texts.keptWhere}</p>
            </dd>
          </>
        )}
      </dl>
    </section>
  );
}

/** The metadata does not name this column, since the user cannot choose it. */
function findRemarkHeading({table}: Survey): string | undefined {
  const {format, headings = []} = table.metadata;
  const column = format === 'geojson' ? headings.indexOf('remark') : findColumn(headings, 'remark');
  const isTaken = Object.values(findIndices(table)).includes(column);
  return column === null || isTaken ? undefined : headings[column];
}
