import {KEEP_GRID, type KOFMetadata} from '../reader/table/metadata.js';
import {encodeText} from '../reader/text/encode-text.js';
import {listFeatures, flattenGeometry, type AnyFeature, type KOFWriterInput} from './flatten.js';
import {resolveWriteSettings, type KOFWriteOptions} from './options.js';
import {Origins} from './origins.js';
import {Output} from './output.js';
import {SectionWriter} from './section-writer.js';
import {ShapeWriter} from './shape-writer.js';
import {ShapeReader} from './shapes.js';
import {listLostFacts} from './table-facts.js';
import {chooseTargets} from './target.js';
import {VertexPoints} from './vertex-points.js';

/**
 * The text of the file, holding only characters that its encoding has. `writeSurvey` turns off
 * `reportsFacts`, since it reports those of all its tables together.
 */
export function writeKofText(
  input: KOFWriterInput,
  options?: KOFWriteOptions,
  {reportsFacts = true} = {}
): string {
  const settings = resolveWriteSettings(options);
  const features = listFeatures(input);
  const members = input as {metadata?: Partial<KOFMetadata>; crs?: unknown; schema?: unknown};
  const batchCrs = 'batchType' in input ? (members.crs as KOFMetadata['crs']) : null;
  const metadata = members.metadata ?? {crs: batchCrs};
  const finder = new Origins(metadata, members.crs);
  // There is always at least one origin, since even a file without features needs an 01 row.
  const origins = Array.from({length: features.length || 1}, (_, index) =>
    finder.find(features[index])
  );
  const targets = chooseTargets(features, origins, settings);

  const output = new Output(settings);
  const distinctTargets = [...new Set(targets)];
  const sections = new SectionWriter(distinctTargets, metadata, settings.header, output);
  const reader = new ShapeReader(settings, metadata.missingHeight ?? null);
  const writer = new ShapeWriter(output);
  const vertexPoints = new VertexPoints(features, origins, reader);

  function writeFeature(index: number): void {
    const feature = features[index];
    sections.enter(targets[index]);
    output.losses.startFeature(index);
    if (vertexPoints.moved.has(index)) {
      output.losses.reportTolerated({kind: 'vertex-moved-alone'});
    }
    const line = vertexPoints.findLine(index);
    const written = flattenGeometry(feature?.geometry, output.losses).map((geometry, turn) =>
      writer.write(
        line?.shapes[turn] ?? reader.read(feature, geometry, origins[index]),
        targets[index]
      )
    );
    // If a line could not be written, the Points that stand for its vertices are written alone.
    if (written.includes(false)) line?.members.forEach(writeFeature);
  }

  sections.enter(targets[0]);
  if (isMerged(features, metadata)) {
    output.losses.reportTolerated({kind: 'features-of-several-files'});
  }
  features.forEach((_, index) => vertexPoints.isInLine(index) || writeFeature(index));
  if (reportsFacts) {
    const systems = new Map(distinctTargets.map(({origin, system}) => [origin, system]));
    const table = {
      features,
      metadata,
      schema: members.schema,
      origins: origins.slice(0, features.length)
    };
    const lost = listLostFacts([table], {
      format: 'kof',
      namesSystem: settings.header !== false,
      writtenProperties: [settings.nameProperty, settings.fcodeProperty],
      getSystem: origin => systems.get(origin) ?? null
    });
    for (const {loss, featureIndex} of lost) output.losses.reportFact(loss, featureIndex);
  }
  return output.finish();
}

export function writeKofBytes(input: KOFWriterInput, options?: KOFWriteOptions): ArrayBuffer {
  return encodeText(writeKofText(input, options), resolveWriteSettings(options).encoding).buffer;
}

/**
 * Whether the app has added features from another table: more features have a `lineNumber` than the
 * loader counted. They would wrongly get this table's grid or height system. So only a table that
 * was read with `targetCrs: 'source'`, or that has a height system, is tested.
 */
function isMerged(
  features: readonly AnyFeature[],
  {counts, targetCrs, heightDatum}: Partial<KOFMetadata>
): boolean {
  if (!counts || (targetCrs !== KEEP_GRID && !heightDatum)) return false;
  return (
    features.filter(feature => 'lineNumber' in (feature?.properties ?? {})).length > counts.features
  );
}
