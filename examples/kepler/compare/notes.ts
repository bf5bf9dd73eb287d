// What the reader of a result must know besides the deviations: filters and warnings.
import type {Filter} from '@kepler.gl/types';
import {describeProblem} from '../language/describe.js';
import {getTexts} from '../language/texts.js';
import {getMap} from '../map/map-store.js';
import {listShownFeatures} from '../surveys/shown-features.js';
import {countWarnings, isPoint, type Survey} from '../surveys/survey.js';
import {markDecimals} from '../ui/format.js';
import {SIDES, type Result} from './comparison.js';

/** A sentence for each of the two files that has a filter on. */
export function listFilters({files}: Result): string[] {
  return SIDES.flatMap(side => {
    const survey = files[side];
    const conditions = getMap().visState.filters.flatMap(each => describeFilter(each, survey));
    if (conditions.length === 0) return [];
    const shown = listShownFeatures(survey).filter(isPoint).length;
    const {label, points} = survey;
    return getTexts().compare.filter(label, conditions.join('; '), shown, points.length);
  });
}

function describeFilter({dataId, enabled, type, name, value}: Filter, {id}: Survey): string[] {
  const {common, compare: texts, map} = getTexts();
  const values: unknown[] = [value ?? []].flat();
  if (!dataId.includes(id) || enabled === false || values.length === 0) return [];
  if (type === 'polygon') return [texts.drawnArea];
  const field = name[dataId.indexOf(id)];
  const column = (map.columns as Record<string, string | undefined>)[field] ?? field;
  if (type !== 'range' && type !== 'timeRange') {
    const chosen = values.map(each => String(each) || '–');
    return [`${column}: ${common.names(chosen.slice(0, 20), chosen.length - 20)}`];
  }
  const [low, high] = (values as number[]).map(end =>
    type === 'range'
      ? markDecimals(String(Number(end.toFixed(4))))
      : `${new Date(end).toISOString().slice(0, 19).replace('T', ' ')} UTC`
  );
  return [`${column}: ${texts.range(low, high)}`];
}

export function listComparisonWarnings({warnings}: Result): string[] {
  return warnings.map(warning => describeProblem(warning));
}

/** The warnings from reading the two files, each with its file and row. */
export function listFileWarnings({files}: Result): string[] {
  const {common, rows} = getTexts();
  return SIDES.flatMap(side => {
    const {label, table} = files[side];
    const {warnings, format} = table.metadata;
    const unlisted = countWarnings(files[side]) - warnings.length;
    // The warnings of GeoJSON count features, not rows.
    const locate = (line: number): string => (format === 'geojson' ? '' : `, ${common.row(line)}`);
    return [
      ...warnings.map(warning => `${label}${locate(warning.line)}: ${describeProblem(warning)}`),
      ...(unlisted > 0 ? [`${label}: ${rows.unlisted(unlisted)}`] : [])
    ];
  });
}

/** The height systems of a file's points, such as "NN2000". */
export function nameHeightSystems({table: {metadata}, points}: Survey): string {
  const texts = getTexts().compare.heights;
  const types = new Set(
    points.flatMap(({properties}) => (properties.height === null ? [] : [properties.heightType]))
  );
  if (types.size === 0) return texts.none;
  const parts = metadata.parts.length > 1 ? metadata.parts : [metadata];
  const named = parts.map(({heightDatum}) => heightDatum ?? texts.notStated);
  const isEllipsoidal = types.delete('ellipsoidal');
  const systems = [...(types.size > 0 ? named : []), ...(isEllipsoidal ? [texts.ellipsoidal] : [])];
  return [...new Set(systems)].join(', ');
}
