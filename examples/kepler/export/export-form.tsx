import './export.css';
import {useEffect, useRef, useState, type ReactElement} from 'react';
import {describeProblem} from '../language/describe.js';
import {useTexts} from '../language/texts.js';
import {useMap} from '../map/map-store.js';
import {listShownFeatures} from '../surveys/shown-features.js';
import {isGuess, isPoint, type Survey} from '../surveys/survey.js';
import {CrsSelect} from '../ui/crs-select.js';
import {LongList} from '../ui/long-list.js';
import {Segments} from '../ui/segments.js';
import {createState} from '../ui/shared-state.js';
import {exportSurvey, type Export, type ExportOptions, type Format} from './export-survey.js';

const FORMATS: Record<Format, string> = {kof: 'KOF', csv: 'CSV', dxf: 'DXF', geojson: 'GeoJSON'};
const OPTIONS: Partial<Record<Format, keyof ExportOptions>> = {kof: 'isUtf8', csv: 'isForExcel'};

/** It stays as the user goes from file to file. */
const chosenFormat = createState<Format>('kof');

function download(file: File): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = file.name;
  link.click();
  URL.revokeObjectURL(link.href);
}

export function ExportForm({survey}: {survey: Survey}): ReactElement {
  const {common, exports: texts} = useTexts();
  const format = chosenFormat.use();
  const [gridId, setGridId] = useState(survey.grid?.id ?? null);
  const [geoJsonId, setGeoJsonId] = useState('EPSG:4326');
  const [options, setOptions] = useState<ExportOptions>({isForExcel: true, isUtf8: false});
  const [outcome, setOutcome] = useState<Export | Error | File | 'busy' | null>(null);
  const button = useRef<HTMLButtonElement>(null);
  const filters = useMap(map => map.visState.filters);
  const [system, setSystem] =
    format === 'geojson' && gridId ? [geoJsonId, setGeoJsonId] : [gridId, setGridId];
  // Warnings, and the file behind them, hold only for the choices that they were made from.
  useEffect(() => setOutcome(null), [survey, format, system, options, filters]);

  function save(file: File): void {
    download(file);
    setOutcome(file);
    // The warnings go, and would take the focus with them.
    button.current?.focus();
  }

  async function start(): Promise<void> {
    setOutcome('busy');
    // Lets the button show that it works, before a large file holds up the page.
    await new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve)));
    const result = await exportSurvey(survey, format, system, options).catch(
      (error: Error) => error
    );
    if ('file' in result && result.warnings.length === 0) save(result.file);
    else setOutcome(result);
  }

  const option = OPTIONS[format];
  const {observations, disabled} = survey.table.metadata.counts;
  const shown = listShownFeatures(survey);

  return (
    <>
      <Segments label={texts.format} choices={FORMATS} value={format} onChange={chosenFormat.set} />
      <p className="muted">{texts.purposes[format]}</p>
      {system ? (
        <CrsSelect label={texts.system} value={system} onChange={setSystem} />
      ) : (
        <p>{texts.plan}</p>
      )}
      {observations > 0 && <p>{texts.observations(observations)}</p>}
      {disabled > 0 && <p>{texts.switchedOff(disabled)}</p>}
      {isGuess(survey) && <p className="warning">{texts.guess}</p>}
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
          disabled={shown.length === 0}
          onClick={() => outcome !== 'busy' && start()}
        >
          {outcome === 'busy' ? texts.writing : texts.start(FORMATS[format])}
        </button>
        <span className="muted">
          {shown.length === survey.table.features.length
            ? common.points(survey.points.length)
            : texts.filtered(shown.filter(isPoint).length, survey.points.length)}
        </span>
      </div>
      {outcome instanceof Error && (
        <p className="notice" role="alert">
          {describeProblem(outcome)}
        </p>
      )}
      {outcome && outcome !== 'busy' && 'file' in outcome && (
        <Warnings {...outcome} onAccept={save} />
      )}
      <p role="status">{outcome instanceof File && texts.sent(outcome.name)}</p>
    </>
  );
}

function Warnings({
  file,
  warnings,
  onAccept
}: Export & {onAccept: (file: File) => void}): ReactElement {
  const texts = useTexts().exports;
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    element.current?.scrollIntoView({block: 'nearest'});
  }, []);
  return (
    <div ref={element} className="notice stack" role="alert">
      <b>{texts.beforeDownload(warnings.length)}</b>
      <LongList label={texts.warnings} className="losses" items={warnings}>
        {describeProblem}
      </LongList>
      <div>
        <button onClick={() => onAccept(file)}>{texts.anyway}</button>
      </div>
    </div>
  );
}
