import {useEffect, useRef, type ReactElement} from 'react';
import {isInView, NORWAY, zoomToBoxes, zoomToSurveys} from '../map/view.js';
import {isSample} from '../open/first-file.js';

import {countWarnings, isGuess, type Survey} from '../surveys/survey.js';
import {removeSurvey, selectedId, surveys} from '../surveys/surveys.js';
import {getMap} from '../map/map-store.js';
import {formatCount, formatPlace} from '../ui/format.js';
import {Icon, IconButton} from '../ui/icon.js';

export function FileList({selected}: {selected: Survey}): ReactElement {
  const open = surveys.use();
  const list = useRef<HTMLUListElement>(null);
  useEffect(() => {
    list.current?.querySelector('.selected')?.scrollIntoView({block: 'nearest'});
  }, [selected.id]);

  function remove({id}: Survey, index: number): void {
    // The keyboard must not lose its place.
    const rows = list.current?.querySelectorAll<HTMLElement>('.file');
    (
      rows?.[index + 1] ??
      rows?.[index - 1] ??
      document.querySelector<HTMLElement>('.panel .primary')
    )?.focus();
    removeAll([id]);
  }

  return (
    <>
      {open.length > 1 && (
        <p className="list-heading">
          <span className="muted">{formatCount(open.length, 'file')}</span>
          <button
            className="link"
            onClick={() => zoomToSurveys(open.filter(({isPlan}) => isPlan === selected.isPlan))}
          >
            Zoom to all
          </button>
          <button className="link" onClick={() => removeAll(open.map(({id}) => id))}>
            Remove all
          </button>
        </p>
      )}
      <ul ref={list} className="files" aria-label="Files">
        {open.map((survey, index) => (
          <li key={survey.id} className={survey === selected ? 'selected' : undefined}>
            <button
              className="file"
              aria-current={survey === selected}
              title={survey.label}
              onClick={() => select(survey)}
            >
              <b>{survey.label}</b>
              <span className={isGuess(survey) || survey.isPlan ? 'warning' : 'muted'}>
                {summarise(survey)}
              </span>
              <WarningCount count={countWarnings(survey)} />
            </button>
            <IconButton
              icon="fit"
              label={`Zoom to ${survey.label}`}
              disabled={!survey.bounds}
              onClick={() => zoomTo(survey)}
            />
            <IconButton
              icon="close"
              label={`Remove ${survey.label}`}
              onClick={() => remove(survey, index)}
            />
          </li>
        ))}
      </ul>
    </>
  );
}

function zoomTo(survey: Survey): void {
  selectedId.set(survey.id);
  zoomToSurveys([survey]);
}

function removeAll(ids: string[]): void {
  ids.forEach(removeSurvey);
  if (Object.keys(getMap().visState.datasets).length === 0) zoomToBoxes([NORWAY]);
}

/** The map stays if it shows any of the survey. */
function select(survey: Survey): void {
  if (!survey.bounds || isInView(survey.bounds)) selectedId.set(survey.id);
  else zoomTo(survey);
}

function summarise(survey: Survey): string {
  const {crs} = survey.table.metadata;
  if (!survey.bounds) return 'no positions';
  if (!crs) return 'not placed';
  if (isSample(survey)) return 'a made-up example';
  return `${formatPlace(crs.place)}${isGuess(survey) ? '?' : ''}`;
}

function WarningCount({count}: {count: number}): ReactElement | null {
  if (count === 0) return null;
  return (
    <span className="badge" role="img" aria-label={formatCount(count, 'warning')}>
      <Icon name="warning" />
      {count > 999 ? '999+' : count}
    </span>
  );
}
