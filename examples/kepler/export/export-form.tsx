import './export.css';
import {KOFError} from 'loaders.gl-kof';
import {describeKofProblem} from 'loaders.gl-kof/kepler';
import {useEffect, useRef, useState, type ReactElement} from 'react';
import {useMap} from '../map/map-store.js';
import {listShownFeatures} from '../surveys/shown-features.js';
import {isGuess, isPoint, type Survey} from '../surveys/survey.js';
import {CrsSelect} from '../ui/crs-select.js';
import {formatCount} from '../ui/format.js';
import {LongList} from '../ui/long-list.js';
import {Segments} from '../ui/segments.js';
import {createState} from '../ui/shared-state.js';
import type {ExportOptions} from './export-job.js';
import {exportSurvey, type Export, type Format} from './export-survey.js';

const FORMATS: Record<Format, string> = {kof: 'KOF', csv: 'CSV', dxf: 'DXF', geojson: 'GeoJSON'};
const PURPOSES: Record<Format, string> = {
  kof: 'For instruments: points, lines and curves as measured.',
  csv: 'For a Norwegian Excel: a row for every measured point.',
  dxf: 'For CAD: 3D points and lines, with a layer for each code.',
  geojson: 'For GIS and web maps: every shape, with its attributes.'
};

const OPTIONS: Partial<Record<Format, {name: keyof ExportOptions; text: string}>> = {
  kof: {name: 'isUtf8', text: 'Write UTF-8, for letters that Windows-1252 lacks, such as č'},
  csv: {name: 'isForExcel', text: 'Keep names such as 0042 from becoming numbers in Excel'}
};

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
  const [points, all] = [shown.filter(isPoint).length, formatCount(survey.points.length, 'point')];
  return (
    <>
      <Segments label="Format" choices={FORMATS} value={format} onChange={chosenFormat.set} />
      <p className="muted">{PURPOSES[format]}</p>
      {system ? (
        <CrsSelect label="Coordinate system" value={system} onChange={setSystem} />
      ) : (
        <p>A plan keeps its own numbers.</p>
      )}
      {observations > 0 && (
        <p>
          The computed points are exported, and not the{' '}
          {formatCount(observations, 'observation row')}.
        </p>
      )}
      {disabled > 0 && <p>The export leaves out {formatCount(disabled, 'switched-off row')}.</p>}
      {isGuess(survey) && (
        <p className="warning">
          The file’s system is a guess. If it is wrong, the export puts the site in the wrong place
          too. Confirm it under Overview.
        </p>
      )}
      {option && (
        <label className="check">
          <input
            type="checkbox"
            checked={options[option.name]}
            onChange={event => setOptions({...options, [option.name]: event.target.checked})}
          />
          {option.text}
        </label>
      )}
      <div className="export">
        <button
          ref={button}
          className="primary"
          disabled={shown.length === 0}
          onClick={() => outcome !== 'busy' && start()}
        >
          {outcome === 'busy' ? 'Writing…' : `Export ${FORMATS[format]}`}
        </button>
        <span className="muted">
          {shown.length === survey.table.features.length
            ? all
            : `The filters show ${points} of ${all}`}
        </span>
      </div>
      {outcome instanceof Error && (
        <p className="notice" role="alert">
          {outcome instanceof KOFError ? describeKofProblem(outcome) : outcome.message}
        </p>
      )}
      {outcome && outcome !== 'busy' && 'file' in outcome && (
        <Warnings {...outcome} onAccept={save} />
      )}
      <p role="status">{outcome instanceof File && `Sent to your downloads as ${outcome.name}`}</p>
    </>
  );
}

function Warnings({
  file,
  warnings,
  onAccept
}: Export & {onAccept: (file: File) => void}): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    element.current?.scrollIntoView({block: 'nearest'});
  }, []);
  return (
    <div ref={element} className="notice stack" role="alert">
      <b>{formatCount(warnings.length, 'warning')} before you download</b>
      <LongList label="Warnings" className="losses" items={warnings}>
        {message => message}
      </LongList>
      <div>
        <button onClick={() => onAccept(file)}>Download anyway</button>
      </div>
    </div>
  );
}
