import {
  Colors,
  DxfWriter,
  MTextAttachmentPoint,
  point3d,
  PolylineFlags,
  Units
} from '@tarikjabiri/dxf';
import {isPoint} from '../surveys/survey.js';
import {listExamples, placeFeature, type ExportJob} from './export-job.js';

const TEXT_METRES = 0.3;
const METRES_PER_DEGREE = 111_000;
/** What a layer's name cannot have. */
const ILLEGAL = /[<>/\\":;?*|=`,^]|[^ -~\xa1-\xff]/g;

/** AutoCAD 2004 in Windows-1252, which every reader takes. GDAL misreads later versions' UTF-8. */
export function writeDxf(job: ExportJob): BlobPart {
  const dxf = new DxfWriter();
  dxf.setVariable('$ACADVER', {1: 'AC1018'});
  dxf.setVariable('$DWGCODEPAGE', {3: 'ANSI_1252'});
  dxf.setUnits(job.grid.isDegrees ? Units.Unitless : Units.Meters);
  const layerNames = addLayers(dxf, job);
  const textHeight = job.grid.isDegrees ? TEXT_METRES / METRES_PER_DEGREE : TEXT_METRES;
  const flat = new Set<string>();

  for (const feature of job.features) {
    const {name, fcode, lineNumber} = feature.properties;
    const layerName = layerNames.get(fcode);
    const positions = placeFeature(job, feature);
    if (positions[0].length < 3) flat.add(name || `row ${lineNumber}`);
    const points = positions.map(([x, y, z = 0]) => point3d(x, y, z));
    if (isPoint(feature)) {
      dxf.addPoint(points[0].x, points[0].y, points[0].z, {layerName});
      // Not every reader takes spelled-out letters in TEXT, but all do in MTEXT.
      const spelled = escapeText(name);
      if (spelled !== name)
        dxf.addMText(points[0], textHeight, spelled, {
          layerName,
          attachmentPoint: MTextAttachmentPoint.BottomLeft
        });
      else if (name) dxf.addText(points[0], textHeight, name, {layerName});
      continue;
    }
    const isClosed = feature.geometry.type === 'Polygon';
    const vertices = points.slice(0, isClosed ? -1 : undefined).map(point => ({point}));
    const flags = PolylineFlags.Polyline3D | (isClosed ? PolylineFlags.Closed : 0);
    for (const vertex of dxf.addPolyline3D(vertices, {layerName, flags}).vertices)
      vertex.layerName = layerName;
  }
  if (flat.size > 0)
    job.warn(`The height is 0 where there is none, since DXF needs one: ${listExamples(flat)}.`);

  const text = `${dxf.stringify()}\n`;
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

/** Adds a layer for each code, and gives their names. DXF takes "kum" and "KUM" for the same. */
function addLayers(dxf: DxfWriter, {features, colors, warn}: ExportJob): Map<string, string> {
  const names = new Map([['', '0']]);
  const taken = new Set<string>();
  for (const {
    properties: {fcode}
  } of features) {
    if (names.has(fcode)) continue;
    const legal = fcode.replace(ILLEGAL, '_');
    let name = legal;
    for (let number = 2; taken.has(name.toUpperCase()); number++) name = `${legal}_${number}`;
    if (name !== fcode)
      warn(`The code "${fcode}" becomes the layer "${name}", since DXF cannot have it as it is.`);
    const color = colors.get(fcode);
    const layer = dxf.addLayer(name, Colors.White);
    if (color) layer.trueColor = Number.parseInt(color.slice(1), 16);
    taken.add(name.toUpperCase());
    names.set(fcode, name);
  }
  return names;
}

/** Spells out what the code page lacks, and what would start one of DXF's own codes, such as %%d. */
function escapeText(text: string): string {
  const spell = (letter: string): string =>
    `\\U+${letter.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  return text.replace(/[\\^{}]|%(?=%)|[^ -~\xa1-\xff]/g, spell);
}
