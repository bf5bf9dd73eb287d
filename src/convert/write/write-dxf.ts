import {pickExamples} from '../../problems/examples.js';
import {getHeightKind, listVertices, type SurveyPoint} from '../survey-points.js';
import {listPositions, type TableFeature} from '../table-features.js';
import {DxfFile, listAxes} from './dxf-file.js';
import {DxfLayers} from './dxf-layers.js';
import type {WriteJob} from './write-job.js';

const TEXT_METRES = 0.3;
const POINT_METRES = 0.2;
const METRES_PER_DEGREE = 111_000;
const MAX_GROUP_LENGTH = 250;
/**
 * Cuts a text into pieces that fit a DXF group, which holds 250 characters. A letter that is
 * spelled out, as \U+010C, takes seven, so 35 letters always fit.
 */
const TEXT_PIECE = /[^\\]{1,250}$|(?:\\U\+.{4}|.){1,35}/g;
const FLAGS = {closed: 1, polyline3d: 8, vertex3d: 32};
const BOTTOM_LEFT = 7;

/** Every measured point with its name, and lines as 3D polylines, on a layer for each code. */
export function writeDxf(job: WriteJob): Uint8Array<ArrayBuffer> {
  const {features, points, grid, warn} = job;
  const file = new DxfFile();
  const layers = new DxfLayers(job);
  const metresPerUnit = grid.system?.isGeographic ? METRES_PER_DEGREE : 1;
  const textHeight = TEXT_METRES / metresPerUnit;
  const flat = new Set<string>();
  const noteHeight = ({height, position, properties: {name, lineNumber}}: SurveyPoint): void => {
    if (height === null && position.length < 3) flat.add(name || `#${lineNumber}`);
  };

  for (const point of points) {
    const {owner, position, properties, height} = point;
    const place = [...grid.locate(owner, position, properties), height ?? position[2] ?? 0];
    const layer = layers.getName(owner, properties);
    noteHeight(point);
    file.addEntity('POINT', layer, [100, 'AcDbPoint', ...file.place(place)]);
    if (properties.name) addText(file, layer, place, String(properties.name), textHeight);
  }
  for (const owner of features) {
    const {geometry, properties} = owner.feature;
    if (geometry.type === 'Point') continue;
    const vertices = listVertices(owner);
    vertices.forEach(noteHeight);
    const heights = listHeights(owner, vertices);
    const places = listPositions(owner.feature).map((position, index) => [
      ...grid.locate(owner, position),
      heights[index]
    ]);
    addPolyline(file, layers.getName(owner, properties), places, geometry.type === 'Polygon');
  }
  if (flat.size > 0) warn({kind: 'dxf-heights-missing', ...pickExamples(flat)});
  return file.finish({
    layers: layers.all,
    isInMetres: grid.system?.isMetric !== false,
    pointSize: POINT_METRES / metresPerUnit,
    properties: describeSystems(job, layers)
  });
}

/**
 * Names the coordinate system and the height system, for which DXF has no fields. If merged files
 * differ in their heights, each gets a property of its own, named like its layers.
 */
function describeSystems(
  {points, grid: {system}}: WriteJob,
  layers: DxfLayers
): [string, string][] {
  const kindsByFile = new Map<string, Set<string>>();
  for (const point of points) {
    if (point.height === null) continue;
    const prefix = layers.getPrefix(point.owner, point.properties);
    const kinds = kindsByFile.get(prefix) ?? new Set<string>();
    kindsByFile.set(prefix, kinds.add(getHeightKind(point) ?? 'unknown'));
  }
  const heights = [...kindsByFile].map(([prefix, kinds]): [string, string] => [
    `Height system of ${prefix}`,
    [...kinds].join(' and ')
  ]);
  const isUniform = heights.every(([, kinds]) => kinds === heights[0][1]);
  return [
    ['Coordinate system', spellOut(system?.id ?? 'local').slice(0, MAX_GROUP_LENGTH)],
    ...(isUniform ? [['Height system', heights[0]?.[1] ?? 'unknown'] as [string, string]] : heights)
  ];
}

/**
 * Gives a height for each position of a line, usually from its geometry. But the geometry is 2D if
 * any point lacks a height. The heights then come from `vertices`, with 0 for a missing one. A
 * curve between two known heights slopes evenly.
 */
function listHeights({feature}: TableFeature, vertices: SurveyPoint[]): number[] {
  const positions = listPositions(feature);
  const measured = new Map(vertices.map(({position, height}) => [position, height]));
  if (feature.geometry.type === 'Polygon') {
    measured.set(positions[positions.length - 1], measured.get(positions[0]) ?? null);
  }
  const heights = positions.map(position => measured.get(position) ?? position[2] ?? 0);
  let last = 0;
  positions.forEach((position, index) => {
    if (!measured.has(position)) return;
    const isSloped = measured.get(position) !== null && measured.get(positions[last]) !== null;
    for (let step = last + 1; isSloped && position.length < 3 && step < index; step++) {
      const fraction = (step - last) / (index - last);
      heights[step] = heights[last] + (heights[index] - heights[last]) * fraction;
    }
    last = index;
  });
  return heights;
}

function addPolyline(file: DxfFile, layer: string, places: number[][], isClosed: boolean): void {
  const flags = FLAGS.polyline3d | (isClosed ? FLAGS.closed : 0);
  const head = [100, 'AcDb3dPolyline', 66, 1, ...listAxes([0, 0, 0]), 70, flags];
  const polyline = file.addEntity('POLYLINE', layer, head);
  for (const place of isClosed ? places.slice(0, -1) : places) {
    const groups = [100, 'AcDbVertex', 100, 'AcDb3dPolylineVertex', ...file.place(place)];
    file.addEntity('VERTEX', layer, [...groups, 70, FLAGS.vertex3d], polyline);
  }
  file.addEntity('SEQEND', layer, [], polyline);
}

/**
 * Adds a label as TEXT, or as MTEXT if it is long or has escapes such as \U+010C. Not every program
 * reads those escapes in TEXT.
 */
function addText(file: DxfFile, layer: string, place: number[], text: string, size: number): void {
  const spelled = spellOut(text);
  const pieces = spelled.match(TEXT_PIECE) ?? [];
  const start = [...listAxes(place), 40, size];
  if (spelled === text && pieces.length === 1) {
    file.addEntity('TEXT', layer, [100, 'AcDbText', ...start, 1, text, 100, 'AcDbText']);
    return;
  }
  const groups = pieces.flatMap((piece, index) => [index < pieces.length - 1 ? 3 : 1, piece]);
  file.addEntity('MTEXT', layer, [100, 'AcDbMText', ...start, 71, BOTTOM_LEFT, ...groups]);
}

/**
 * Writes an escape such as \U+010C for each letter that the code page lacks, and for each character
 * that would start one of DXF's own codes, such as %%d.
 */
function spellOut(text: string): string {
  const spell = (letter: string): string =>
    `\\U+${letter.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  return text.replace(/[\\^{}]|%(?=%)|[^ -~\xa1-\xff]/g, spell);
}
