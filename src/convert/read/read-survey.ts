import {createError, KOFError} from '../../problems/kof-error.js';
import {toTextOrBytes, type KOFInput} from '../../reader/input.js';
import {resolveSettings} from '../../reader/options.js';
import {parseKOF} from '../../reader/parse-kof.js';
import type {KOFTable} from '../../reader/table/table.js';
import {decodeHead} from './decode.js';
import {isJson, isListAndNotKof} from './is-point-list.js';
import {checkColumns} from './list-columns.js';
import {findFirstCells, findListLayout} from './list-layout.js';
import {createListError} from './list-problems.js';
import {flattenOptions, resolveColumns, type KOFSurveyOptions} from './options.js';
import {findOtherFormat} from './other-formats.js';
import {readGeoJson} from './read-geojson.js';
import {readList} from './read-list.js';

const WKT = /\b(MULTI)?(POINT|LINESTRING|POLYGON) ?Z?M? ?\(+-?\d/i;

/**
 * Reads KOF, a point list or GeoJSON, told apart by content, into the table that `parseKOF` gives.
 * @throws KOFError when the input is none of them, or cannot be placed on a map.
 */
export function readSurvey(input: KOFInput, options?: KOFSurveyOptions): KOFTable {
  const flat = flattenOptions(options);
  const settings = resolveSettings(flat);
  const given = resolveColumns(flat);
  const content = toTextOrBytes(input);
  if (content.length > settings.maxBytes) {
    throw createError({kind: 'file-too-large', bytes: content.length, limit: settings.maxBytes});
  }
  const head = decodeHead(content, settings.encoding);
  if (isJson(head)) return readGeoJson(content, settings, given);

  const format = findOtherFormat(head);
  // Refuse other formats before looking for rows: an uncompressed zip contains its files as plain
  // text, and could pass as a list. A file that only seems binary is first tried as KOF.
  if (format && format !== 'binary') throw createListError({kind: 'other-format', format});
  const layout = format ? null : findListLayout(head, given);
  if (layout && isListAndNotKof(head, layout)) return readList(content, layout, settings, given);
  try {
    return parseKOF(content, flat);
  } catch (error) {
    const isEmpty = head.every(line => line.trim() === '');
    if (!(error instanceof KOFError) || error.code !== 'not-kof' || isEmpty) throw error;
  }
  if (format) throw createListError({kind: 'other-format', format});
  if (layout) return readList(content, layout, settings, given);
  if (head.some(line => WKT.test(line)))
    throw createListError({kind: 'other-format', format: 'wkt'});
  const headings = findFirstCells(head);
  checkColumns(given, headings);
  throw createListError({kind: 'no-coordinates', headings});
}
