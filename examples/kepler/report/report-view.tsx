import './report.css';
import {memo, useEffect, useRef, type ReactElement} from 'react';
import {createPortal} from 'react-dom';
import {SIDES, type Result} from '../compare/comparison.js';
import {sortPoints} from '../compare/sort-points.js';
import {LanguageSwitch} from '../language/language-switch.js';
import {useTexts} from '../language/texts.js';
import {isGuess} from '../surveys/survey.js';
import {createState} from '../ui/shared-state.js';
import {createStoredState} from '../ui/stored-state.js';
import {Basis} from './basis.js';
import {Plan} from './plan.js';
import {PointTable} from './point-table.js';
import {Summary} from './summary.js';

/** This is about 100 pages. Many more would freeze the browser. */
const MAX_POINTS = 5000;

const typedTitle = createState('');
/** The title belongs to one job, but the name is the same next time. */
const author = createStoredState('kof-report-author', stored =>
  typeof stored === 'string' ? stored : ''
);

interface ReportViewProps {
  result: Result;
  onClose: () => void;
}

/**
 * Covers the app with the report. It is not a `dialog` element, since browsers print only one page
 * of a modal dialog.
 */
export function ReportView({result, onClose}: ReportViewProps): ReactElement {
  const {panel, placement, report: texts} = useTexts();
  const [typed, name] = [typedTitle.use(), author.use()];
  const title = typed.trim() || texts.defaultTitle;
  const date = new Date().toLocaleDateString(texts.dateLocale, {dateStyle: 'long'});
  const isTooLong = result.points.length > MAX_POINTS;
  // A file that came with a saved map cannot be read again, so its guess cannot be confirmed.
  const guessed = SIDES.map(side => result.files[side]).filter(
    file => isGuess(file) && file.source
  );
  const view = useRef<HTMLDivElement>(null);
  useEffect(() => coverApp(view.current as HTMLElement), []);
  // A browser gives the PDF the page's title, also when the user prints from its menu.
  useEffect(() => {
    document.title = title;
    return () => void (document.title = panel.title);
  }, [title, panel.title]);

  return createPortal(
    <div
      ref={view}
      className="report-view"
      role="dialog"
      aria-modal
      aria-label={texts.label}
      tabIndex={-1}
      onKeyDown={({key}) => key === 'Escape' && onClose()}
    >
      <style>{writePageRule(`${title}, ${date}`, texts.page, texts.of)}</style>
      <div className="kof report-tools">
        <label className="field">
          <span>{texts.title}</span>
          <input
            type="text"
            value={typed}
            placeholder={texts.defaultTitle}
            onChange={({target}) => typedTitle.set(target.value)}
          />
        </label>
        <label className="field">
          <span>{texts.author}</span>
          <input type="text" value={name} onChange={({target}) => author.set(target.value)} />
        </label>
        <button className="primary" disabled={isTooLong} onClick={() => window.print()}>
          {texts.print}
        </button>
        <LanguageSwitch />
        <button onClick={onClose}>{texts.close}</button>
        {guessed.map(({id, label}) => (
          <p key={id} className="notice">
            {texts.confirmGuess(label, panel.tabs.overview, placement.confirm)}
          </p>
        ))}
      </div>
      <div className="report-paper" tabIndex={0}>
        <article className="report">
          <header>
            <h1>{title}</h1>
            <p>
              {texts.date}: {date}
            </p>
            <p>
              {texts.author}: {name.trim() || <span className="blank" />}
            </p>
          </header>
          {isTooLong ? (
            <p role="alert">{texts.tooLong(result.points.length, MAX_POINTS)}</p>
          ) : (
            <Contents result={result} />
          )}
        </article>
      </div>
    </div>,
    document.body
  );
}

/** It is memoised so that typing a title does not render the whole table again. */
const Contents = memo(function Contents({result}: {result: Result}): ReactElement {
  const sorted = sortPoints(result.points, {key: 'name', isDescending: false});
  // The points that are not planned go last.
  const byName = {
    ...result,
    points: sorted.sort((a, b) => Number(!a.planned) - Number(!b.planned))
  };
  return (
    <>
      <Basis result={byName} />
      <Summary result={byName} />
      {byName.points.length > 0 && <Plan result={byName} />}
      <PointTable result={byName} />
    </>
  );
});

/** Moves the keyboard from the app to `view`, and gives the function that moves it back. */
function coverApp(view: HTMLElement): () => void {
  const app = document.getElementById('root') as HTMLElement;
  const opener = document.activeElement as HTMLElement | null;
  app.inert = true;
  view.focus();
  return () => {
    app.inert = false;
    opener?.focus();
  };
}

/** It comes later in the document than the rule for the map's print, and so overrides it. */
function writePageRule(footer: string, page: string, of: string): string {
  const style = 'font: 7.5pt Arial, Helvetica, sans-serif; color: #333';
  return `@page {
    size: A4 portrait;
    margin: 12mm 14.5mm 15mm 15mm;
    @bottom-left {${style}; content: "${CSS.escape(footer)}"}
    @bottom-right {${style}; width: 30mm; content: "${page} " counter(page) " ${of} " counter(pages)}
  }`;
}
