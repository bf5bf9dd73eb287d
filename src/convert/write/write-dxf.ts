import {encodeText} from '../../reader/text/encode-text.js';
import {pickExamples} from '../examples.js';
import {listVertices, type SurveyPoint} from '../survey-points.js';
import {listPositions, type TableFeature} from '../table-features.js';
import {DxfFile, listAxes, type DxfLayer} from './dxf-file.js';
import type {WriteJob} from './write-job.js';

const TEXT_METRES = 0.3;
const METRES_PER_DEGREE = 111_000;
/** The characters that a layer's name cannot have. */
const ILLEGAL_IN_LAYER = /[<>/\\":;?*|=`,^]|[^ -~\xa1-\xff]/g;
/** AutoCAD allows 255 characters in a layer's name. This leaves room for a suffix such as "_2". */
const MAX_LAYER_LENGTH = 240;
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
  const layers = nameLayers(job);
  const getLayer = (fcode = ''): string => (layers.get(fcode) as DxfLayer).name;
  const textHeight = grid.system?.isGeographic ? TEXT_METRES / METRES_PER_DEGREE : TEXT_METRES;
  const flat = new Set<string>();
  const noteHeight = ({height, position, properties: {name, lineNumber}}: SurveyPoint): void => {
    if (height === null && position.length < 3) flat.add(name || `#${lineNumber}`);
  };

  for (const point of points) {
    const {owner, position, properties, height} = point;
    const place = [...grid.locate(owner, position, properties), height ?? position[2] ?? 0];
    const layer = getLayer(properties.fcode);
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
    addPolyline(file, getLayer(properties.fcode), places, geometry.type === 'Polygon');
  }
  if (flat.size > 0) warn({kind: 'dxf-heights-missing', ...pickExamples(flat)});
  const text = file.toText([...new Set(layers.values())], grid.system?.isMetric !== false);
  return encodeText(text, 'windows-1252');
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

/**
 * Names a layer for each code. DXF ignores case, so "kum" after "KUM" becomes "kum_2". Features
 * without a code go on layer "0", which every DXF file has.
 */
function nameLayers({features, points, settings, warn}: WriteJob): Map<string, DxfLayer> {
  const colors = new Map(Object.entries(settings.colors));
  const standard = {name: '0'};
  const layers = new Map<string, DxfLayer>([['', standard]]).set('0', standard);
  const taken = new Set(['0']);
  for (const {properties} of [...points, ...features.map(({feature}) => feature)]) {
    const {fcode = ''} = properties;
    if (layers.has(fcode)) continue;
    const legal = String(fcode).replace(ILLEGAL_IN_LAYER, '_').slice(0, MAX_LAYER_LENGTH);
    let name = legal;
    for (let number = 2; taken.has(name.toUpperCase()); number++) name = `${legal}_${number}`;
    if (name !== String(fcode)) warn({kind: 'dxf-layer-renamed', fcode, layer: name});
    taken.add(name.toUpperCase());
    layers.set(fcode, {name, color: colors.get(fcode)});
  }
  return layers;
}
