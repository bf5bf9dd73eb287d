import {useEffect, useRef, type ReactElement} from 'react';
import {getTexts, useTexts} from '../language/texts.js';
import {getMap} from '../map/map-store.js';
import {isInView, NORWAY, zoomToBoxes, zoomToSurveys} from '../map/view.js';
import {askToDiscard} from '../edit/ask-to-discard.js';
import {isSample} from '../open/first-file.js';
import {countWarnings, isChanged, isGuess, type Survey} from '../surveys/survey.js';
import {removeSurvey, selectedId, surveys} from '../surveys/surveys.js';
import {setHidden, useHiddenIds} from '../surveys/visibility.js';
import {Icon, IconButton} from '../ui/icon.js';

export function FileList({selected}: {selected: Survey}): ReactElement {
  const {
    common,
    edit,
    panel: {files: texts}
  } = useTexts();
  const open = surveys.use();
  const hiddenIds = useHiddenIds();
  const isHidden = ({id}: Survey): boolean => hiddenIds.includes(id);
  const list = useRef<HTMLUListElement>(null);
  useEffect(() => {
    list.current?.querySelector('.selected')?.scrollIntoView({block: 'nearest'});
  }, [selected.id]);

  async function remove(survey: Survey, index: number): Promise<void> {
    if (!(await askToDiscard([survey]))) return;
    // The focused button is about to go, so the focus moves to a neighbouring file.
    const rows = list.current?.querySelectorAll<HTMLElement>('.file');
    (
      rows?.[index + 1] ??
      rows?.[index - 1] ??
      document.querySelector<HTMLElement>('.panel .primary')
    )?.focus();
    removeSurveys([survey]);
  }

  async function removeAll(): Promise<void> {
    if (await askToDiscard(open)) removeSurveys(open);
  }

  return (
    <>
      {open.length > 1 && (
        <p className="list-heading">
          <span className="muted">{common.files(open.length)}</span>
          <button
            className="link"
            onClick={() =>
              zoomToSurveys(open.filter(each => each.isPlan === selected.isPlan && !isHidden(each)))
            }
          >
            {texts.zoomToAll}
          </button>
          <button className="link" onClick={removeAll}>
            {texts.removeAll}
          </button>
        </p>
      )}
      <ul ref={list} className="files" aria-label={texts.label}>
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
                {isHidden(survey) ? texts.hidden : summarise(survey)}
              </span>
              {isChanged(survey) && <span className="changed">{edit.changed}</span>}
              <WarningCount count={countWarnings(survey)} />
            </button>
            {(open.length > 1 || isHidden(survey)) && (
              <IconButton
                icon={isHidden(survey) ? 'eyeClosed' : 'eye'}
                label={(isHidden(survey) ? texts.show : texts.hide)(survey.label)}
                disabled={!survey.bounds}
                onClick={() => setHidden(survey, !isHidden(survey))}
              />
            )}
            <IconButton
              icon="fit"
              label={texts.zoomTo(survey.label)}
              disabled={!survey.bounds}
              onClick={() => zoomTo(survey)}
            />
            <IconButton
              icon="close"
              label={texts.remove(survey.label)}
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

function removeSurveys(removed: Survey[]): void {
  for (const {id} of removed) removeSurvey(id);
  if (Object.keys(getMap().visState.datasets).length === 0) zoomToBoxes([NORWAY]);
}

/** Zooms to the survey only if none of it is in view. */
function select(survey: Survey): void {
  if (!survey.bounds || isInView(survey.bounds)) selectedId.set(survey.id);
  else zoomTo(survey);
}

function summarise(survey: Survey): string {
  const {common, panel} = getTexts();
  const {crs} = survey.table.metadata;
  if (!survey.bounds) return panel.files.noPositions;
  if (!crs) return panel.files.notPlaced;
  if (isSample(survey)) return panel.files.sample;
  return `${common.place(crs.place)}${isGuess(survey) ? '?' : ''}`;
}

function WarningCount({count}: {count: number}): ReactElement | null {
  const {common} = useTexts();
  if (count === 0) return null;
  return (
    <span className="badge" role="img" aria-label={common.warnings(count)}>
      <Icon name="warning" />
      {count > 999 ? '999+' : count}
    </span>
  );
}
