// As a Norwegian Excel reads it: a byte-order mark, semicolons and decimal commas.
import {isGuess, isPoint} from '../surveys/survey.js';
import {listExamples, placeFeature, type ExportJob} from './export-job.js';

/** What a spreadsheet would run. */
const FORMULA = /^\s*[=+\-@]/;
/** What Excel would change: 0042 to 42, 1E3 to 1000, 12.5 and 3-4 and MAI1 to dates. */
const RETYPED =
  /^(?![1-9]\d{0,10}$|0$)([\d\s.,:/%()-]*\d[\d\s.,:/%()-]*(e[+-]?\d+)?|\d*[\s./-]*(jan|feb|mar|apr|mai|jun|jul|aug|sep|okt|nov|des)[\s./-]*\d+|sann|usann)$/i;
const PLACED_PROPERTIES = ['name', 'fcode', 'northing', 'easting', 'height'];

export function writeCsv(job: ExportJob): BlobPart {
  const {features, grid, warn} = job;
  const points = features
    .filter(isPoint)
    .sort((a, b) => a.properties.lineNumber - b.properties.lineNumber);
  if (
    features.some(feature => !isPoint(feature)) &&
    job.survey.points.every(({properties}) => properties.vertexOf === undefined)
  )
    warn(
      'The vertices of the lines are left out: this map was saved without them. Drop the KOF file again.'
    );

  const others = new Set<string>();
  for (const {properties} of points) for (const name in properties) others.add(name);
  for (const name of PLACED_PROPERTIES) others.delete(name);

  const formulas = new Set<string>();
  const retyped = new Set<string>();
  function formatText(text: string): string {
    const isFormula = FORMULA.test(text);
    const isRetyped = !isFormula && job.isForExcel && RETYPED.test(text);
    if (isFormula || isRetyped) (isFormula ? formulas : retyped).add(text);
    return `"${isFormula ? "'" : isRetyped ? '\t' : ''}${text.replaceAll('"', '""')}"`;
  }
  const formatCell = (value: unknown): string =>
    typeof value === 'string' ? formatText(value) : String(value ?? '').replace('.', ',');
  const formatNumber = (value: number | null, decimals: number): string =>
    value?.toFixed(decimals).replace('.', ',') ?? '';

  const system = `${grid.id ?? 'local'}${isGuess(job.survey) ? ' (guessed)' : ''}`;
  const decimals = grid.isDegrees ? 9 : 3;
  const rows = points.map(point => {
    const [[east, north]] = placeFeature(job, point);
    const properties: Record<string, unknown> = {...point.properties};
    return [
      formatCell(properties.name),
      formatCell(properties.fcode),
      formatNumber(north, decimals),
      formatNumber(east, decimals),
      formatNumber(point.properties.height, 3),
      system,
      ...Array.from(others, name => formatCell(properties[name]))
    ].join(';');
  });

  if (formulas.size > 0)
    warn(
      `An apostrophe is put before ${listExamples(formulas)}, which a spreadsheet would run as a formula.`
    );
  if (retyped.size > 0)
    warn(
      `An invisible tab is put before ${listExamples(retyped)}, which Excel would turn into a number or a date.`
    );
  const heading = [
    'name',
    'code',
    ...(grid.isDegrees ? ['latitude', 'longitude'] : ['north', 'east']),
    'height',
    'system',
    ...others
  ];
  return `\ufeff${[heading.join(';'), ...rows].join('\r\n')}\r\n`;
}
