import {listCrs} from 'loaders.gl-kof';
import {findCodeColors} from '../codes/code-colors.js';
import {getMap} from '../map/map-store.js';
import {createGrid, type Grid} from '../surveys/grid.js';
import {listShownFeatures} from '../surveys/shown-features.js';
import {findCentre, type Survey} from '../surveys/survey.js';
import {formatCount} from '../ui/format.js';
import type {ExportJob, ExportOptions} from './export-job.js';
import {writeCsv} from './write-csv.js';
import {writeGeoJson} from './write-geojson.js';
import {writeKof} from './write-kof.js';

export type Format = 'kof' | 'csv' | 'dxf' | 'geojson';

export interface Export {
  file: File;
  warnings: string[];
}

const WRITERS: Record<Format, (job: ExportJob) => BlobPart | Promise<BlobPart>> = {
  kof: writeKof,
  csv: writeCsv,
  dxf: async job => (await import('./write-dxf.js')).writeDxf(job),
  geojson: writeGeoJson
};

/** How far outside its area a system is still used without a word, in degrees. */
const AREA_MARGIN = 1;

/** Writes what the filters show of a survey. A plan has no `system`, and keeps its own numbers. */
export async function exportSurvey(
  survey: Survey,
  format: Format,
  system: string | null,
  options: ExportOptions
): Promise<Export> {
  const grid = system ? createGrid(system) : (survey.grid as Grid);
  // The KOF writer has its own check of the area.
  const warnings = [...checkRows(survey), ...(format === 'kof' ? [] : checkArea(survey, grid))];
  const content = await WRITERS[format]({
    survey,
    features: listShownFeatures(survey),
    grid,
    colors: findCodeColors(getMap().visState.layers, survey.id),
    ...options,
    warn: message => warnings.push(message)
  });
  // A name such as "site_utm32" would mislead once the numbers are in another system.
  const isMoved = system !== null && system !== survey.table.metadata.crs?.id;
  const suffix = isMoved ? system.replace('EPSG:', 'epsg') : 'export';
  const name = survey.label.replace(/\.kof\b/i, '');
  const stem = isMoved ? name.replace(/[ _-]*(epsg|utm|ntm)[ _-]?\d+/gi, '') : name;
  return {file: new File([content], `${stem || 'survey'}-${suffix}.${format}`), warnings};
}

function checkRows({table: {metadata}}: Survey): string[] {
  const {bad, unsupported} = metadata.counts;
  const lost = metadata.stations.reduce((sum, {lostSights}) => sum + lostSights, bad + unsupported);
  return lost > 0
    ? [
        `The export lacks ${formatCount(lost, 'row')} of the file that could not be used. See the Rows tab.`
      ]
    : [];
}

function checkArea({bounds}: Survey, grid: Grid): string[] {
  const area = listCrs().find(({id}) => id === grid.id)?.area;
  if (!area || !bounds) return [];
  const isInside = findCentre(bounds).every(
    (degrees, axis) => degrees > area[axis] - AREA_MARGIN && degrees < area[axis + 2] + AREA_MARGIN
  );
  return isInside
    ? []
    : [`The site is far outside the area of ${grid.name}. Check that it is the system you want.`];
}
