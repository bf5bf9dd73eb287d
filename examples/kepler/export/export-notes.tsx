import type {ReactElement} from 'react';
import {useTexts} from '../language/texts.js';
import {isGuess, type Survey} from '../surveys/survey.js';
import type {Format, Scope} from './export-survey.js';

const MAX_NAMED_FILES = 5;

interface ExportNotesProps {
  format: Format;
  scope: Scope;
  surveys: Survey[];
  /** The open files that are hidden, or have nothing to show. */
  leftOut: Survey[];
}

/** Whether some of the surveys are in a local grid, and some are not. */
export function mixesPlans(surveys: Survey[]): boolean {
  return surveys.some(({isPlan}) => isPlan) && !surveys.every(({isPlan}) => isPlan);
}

/** Notes that are shown before the export starts. The writer's own warnings come afterwards. */
export function ExportNotes({format, scope, surveys, leftOut}: ExportNotesProps): ReactElement {
  const {common, exports: texts} = useTexts();
  const name = (some: Survey[]): string =>
    common.names(
      some.slice(0, MAX_NAMED_FILES).map(({label}) => label),
      some.length - MAX_NAMED_FILES
    );
  const count = (kind: 'observations' | 'disabled'): number =>
    surveys.reduce((sum, {table}) => sum + table.metadata.counts[kind], 0);
  const [observations, disabled] = [count('observations'), count('disabled')];
  // KOF and CSV mark a guess in the file. For the other formats, the writer warns of it.
  const guesses = format === 'kof' || format === 'csv' ? surveys.filter(isGuess) : [];
  const plans = name(surveys.filter(({isPlan}) => isPlan));
  return (
    <>
      {leftOut.length > 0 && <p>{texts.leftOut(name(leftOut))}</p>}
      {mixesPlans(surveys) &&
        (scope === 'zip' ? (
          <p className="warning">{texts.plansStay(plans)}</p>
        ) : (
          <p className="notice">{texts.plansCannotMerge(plans)}</p>
        ))}
      {observations > 0 && <p>{texts.observations(observations)}</p>}
      {disabled > 0 && <p>{texts.switchedOff(disabled)}</p>}
      {guesses.length > 0 && (
        <p className="warning">{scope === 'one' ? texts.guess : texts.guesses(name(guesses))}</p>
      )}
    </>
  );
}
