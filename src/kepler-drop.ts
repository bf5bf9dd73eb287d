// Makes a survey visible in a kepler.gl that has our loader, but not our middleware. kepler.gl draws
// a height above a flat map, which lifts most sites out of view, and its default dots are 20 m wide.
import type {Box} from './crs/systems/catalogue.js';
import type {KOFLoaderOptions} from './loader-options.js';
import type {KOFBatch, KOFFeature, KOFGeometry} from './reader/table/table.js';

const METRES_PER_DEGREE = 111_320;
/** The rough size of the map that kepler.gl fits the site to. */
const MAP_PIXELS = {width: 1300, height: 800};
const DOT_RADIUS_PIXELS = 4;
const LINE_WIDTH_PIXELS = 2;
/** kepler.gl's default layer multiplies `lineWidth` by this. */
const LINE_WIDTH_FACTOR = 4;
/** kepler.gl fits no site closer than zoom 20, where this is a pixel at the equator. */
const MIN_PIXEL_METRES = 0.075;
/** Below zoom 14, where this is a pixel at the equator, kepler.gl widens lines by itself. */
const MAX_LINE_PIXEL_METRES = 4.8;

const ADVICE =
  'KOFLoader: kepler.gl lacks our middleware, so it may change names (0042 becomes 42) and cut the decimals of heights. ' +
  'For exact names and heights, labels and the warnings about each file, add createKofVisState and ' +
  'createKofMiddleware from loaders.gl-kof/kepler.';
let hasAdvised = false;

export function adaptToKepler(
  batches: AsyncIterable<KOFBatch>,
  options: KOFLoaderOptions
): AsyncIterable<KOFBatch> {
  return isKeplerDrop(options) ? restyleBatches(batches) : batches;
}

/** Whether kepler.gl's file drop is the caller. Only it looks for `datasets` in JSON files. */
function isKeplerDrop(options: KOFLoaderOptions): boolean {
  const {json} = options as {json?: {jsonpaths?: unknown}};
  return Array.isArray(json?.jsonpaths) && json.jsonpaths.includes('$.datasets');
}

/**
 * The middleware calls this with each batch of a drop, before kepler.gl asks for the next one. The
 * mark on the first batch tells the loader to leave the features as they are.
 */
export function keepHeights(batch: unknown): void {
  const {batchType, metadata} = (batch ?? {}) as {batchType?: string; metadata?: object};
  if (batchType === 'metadata' && metadata) Object.assign(metadata, {_hasKofMiddleware: true});
}

/** Lays the features flat and sizes them for the site, unless `keepHeights` marks the first batch. */
async function* restyleBatches(batches: AsyncIterable<KOFBatch>): AsyncGenerator<KOFBatch> {
  const features: KOFFeature[] = [];
  let hasMiddleware = false;
  for await (const batch of batches) {
    if (!hasMiddleware) {
      for (const feature of batch.features) features.push(feature);
      // The site's size is known only at the end. kepler.gl uses no feature before that.
      if (batch.batchType === 'final-result') restyle(features, batch.container.bbox);
    }
    yield batch;
    if (batch.batchType === 'metadata') hasMiddleware = '_hasKofMiddleware' in batch.metadata;
  }
}

function restyle(features: KOFFeature[], bbox: Box | undefined): void {
  if (!hasAdvised) console.warn(ADVICE);
  hasAdvised = true;
  if (!bbox) return;
  const sizes = chooseSizes(bbox);
  for (const feature of features) {
    feature.geometry = flatten(feature.geometry);
    feature.properties = {...feature.properties, ...sizes};
  }
}

/** kepler.gl's GeoJSON layer takes its sizes, in metres, from properties with these names. */
function chooseSizes([west, south, east, north]: Box): {radius: number; lineWidth: number} {
  const scale = Math.cos((south * Math.PI) / 180);
  const pixel = Math.max(
    ((east - west) * scale * METRES_PER_DEGREE) / MAP_PIXELS.width,
    ((north - south) * METRES_PER_DEGREE) / MAP_PIXELS.height,
    MIN_PIXEL_METRES * scale
  );
  const linePixel = Math.min(pixel, MAX_LINE_PIXEL_METRES * scale);
  return {
    radius: DOT_RADIUS_PIXELS * pixel,
    lineWidth: (LINE_WIDTH_PIXELS * linePixel) / LINE_WIDTH_FACTOR
  };
}

function flatten({type, coordinates}: KOFGeometry): KOFGeometry {
  const to2D = ([x, y]: number[]): number[] => [x, y];
  if (type === 'Point') return {type, coordinates: to2D(coordinates)};
  if (type === 'LineString') return {type, coordinates: coordinates.map(to2D)};
  return {type, coordinates: coordinates.map(ring => ring.map(to2D))};
}
