import './export.css';
import {useEffect, useRef, useState, type ReactElement} from 'react';
import {describeProblem} from '../language/describe.js';
import {useTexts} from '../language/texts.js';
import {useMap} from '../map/map-store.js';
import {listShownFeatures} from '../surveys/shown-features.js';
import {isPoint, type Survey} from '../surveys/survey.js';
import {surveys as openSurveys} from '../surveys/surveys.js';
import {useHiddenIds} from '../surveys/visibility.js';
import {CrsSelect} from '../ui/crs-select.js';
import {download} from '../ui/download.js';
import {Segments} from '../ui/segments.js';
import {createState} from '../ui/shared-state.js';
import {ExportNotes, mixesPlans} from './export-notes.js';
import {
  exportSurveys,
  type Export,
  type ExportOptions,
  type Format,
  type Scope
} from './export-survey.js';
import {ExportWarnings} from './export-warnings.js';

const FORMATS: Record<Format, string> = {kof: 'KOF', csv: 'CSV', dxf: 'DXF', geojson: 'GeoJSON'};
const OPTIONS: Partial<Record<Format, keyof ExportOptions>> = {kof: 'isUtf8', csv: 'isForExcel'};

// These choices are kept when the user selects another file.
const chosenFormat = createState<Format>('kof');
const chosenScope = createState<Scope>('one');
const systemOfAll = createState<string | null>(null);

export function ExportForm({survey}: {survey: Survey}): ReactElement {
  const texts = useTexts().exports;
  const open = openSurveys.use();
  const hiddenIds = useHiddenIds();
  const filters = useMap(map => map.visState.filters);
  const format = chosenFormat.use();
  const wantedScope = chosenScope.use();
  const scope = open.length > 1 ? wantedScope : 'one';
  const isShown = (each: Survey): boolean =>
    !hiddenIds.includes(each.id) && listShownFeatures(each).length > 0;
  const surveys = scope === 'one' ? [survey] : open.filter(isShown);
  const leftOut = scope === 'one' ? [] : open.filter(each => !isShown(each));
  const [system, setSystem] = useSystem(surveys, scope, format);
  const [options, setOptions] = useState<ExportOptions>({isForExcel: true, isUtf8: false});
  const [outcome, setOutcome] = useState<Export | Error | File | 'busy' | null>(null);
  const button = useRef<HTMLButtonElement>(null);
  // The warnings and the written file are out of date as soon as a choice changes.
  useEffect(() => setOutcome(null), [open, hiddenIds, scope, format, system, options, filters]);

  function save(file: File): void {
    download(file);
    setOutcome(file);
    // The focused "Download anyway" button is about to be removed.
    button.current?.focus();
  }

  async function start(): Promise<void> {
    setOutcome('busy');
    // Wait for the button to show "Writing…", since a large file blocks the page.
    await new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve)));
    try {
      const result = exportSurveys(surveys, scope, {format, system, ...options});
      if (result.warnings.length === 0) save(result.file);
      else setOutcome(result);
    } catch (error) {
      setOutcome(error as Error);
    }
  }

  const option = OPTIONS[format];
  const isEmpty = surveys.every(each => listShownFeatures(each).length === 0);
  return (
    <>
      {open.length > 1 && (
        <Segments
          label={texts.scope}
          choices={texts.scopes}
          value={scope}
          onChange={chosenScope.set}
        />
      )}
      <Segments label={texts.format} choices={FORMATS} value={format} onChange={chosenFormat.set} />
      <p className="muted">{texts.purposes[format]}</p>
      {system && <CrsSelect label={texts.system} value={system} onChange={setSystem} />}
      {!system && surveys.length > 0 && <p>{texts.plan}</p>}
      <ExportNotes format={format} scope={scope} surveys={surveys} leftOut={leftOut} />
      {option && (
        <label className="check">
          <input
            type="checkbox"
            checked={options[option]}
            onChange={event => setOptions({...options, [option]: event.target.checked})}
          />
          {texts.options[option]}
        </label>
      )}
      <div className="export">
        <button
          ref={button}
          className="primary"
          disabled={isEmpty || (scope === 'merged' && mixesPlans(surveys))}
          onClick={() => outcome !== 'busy' && start()}
        >
          {outcome === 'busy' ? texts.writing : texts.start(FORMATS[format])}
        </button>
        <Amount surveys={surveys} scope={scope} />
      </div>
      {outcome instanceof Error && (
        <p className="notice" role="alert">
          {describeProblem(outcome)}
        </p>
      )}
      {outcome && outcome !== 'busy' && 'file' in outcome && (
        <ExportWarnings {...outcome} isByFile={scope !== 'one'} onAccept={save} />
      )}
      <p role="status">{outcome instanceof File && texts.sent(outcome.name)}</p>
    </>
  );
}

/** The export's system. The default is the first file's grid, or WGS84 for GeoJSON. */
function useSystem(
  surveys: Survey[],
  scope: Scope,
  format: Format
): [string | null, (id: string) => void] {
  const [ofOne, setOfOne] = useState<string | null>(null);
  const [ofGeoJson, setOfGeoJson] = useState('EPSG:4326');
  const ofAll = systemOfAll.use();
  const grid = surveys.find(each => each.grid?.id)?.grid?.id;
  if (!grid) return [null, () => {}];
  if (format === 'geojson') return [ofGeoJson, setOfGeoJson];
  return scope === 'one' ? [ofOne ?? grid, setOfOne] : [ofAll ?? grid, systemOfAll.set];
}

function Amount({surveys, scope}: {surveys: Survey[]; scope: Scope}): ReactElement {
  const {common, exports: texts} = useTexts();
  const all = surveys.flatMap(({table}) => table.features);
  const shown = surveys.flatMap(listShownFeatures);
  const [allPoints, shownPoints] = [all, shown].map(features => features.filter(isPoint).length);
  const hiddenShapes = all.length - allPoints - (shown.length - shownPoints);
  const parts = [
    scope !== 'one' && common.files(surveys.length),
    shownPoints === allPoints ? common.points(allPoints) : texts.filtered(shownPoints, allPoints),
    hiddenShapes > 0 && texts.hiddenShapes(hiddenShapes),
    shown.length < all.length && shown.length > shownPoints && texts.wholeShapes
  ];
  return <span className="muted">{parts.filter(Boolean).join(' · ')}</span>;
}
