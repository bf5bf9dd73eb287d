import type {KOFProperties} from '../../reader/table/table.js';
import type {SurveyPoint} from '../survey-points.js';
import type {KOFSurveyInput, TableFeature} from '../table-features.js';

/** In a merged CSV or GeoJSON, the column or property that names each point's file. */
export const SOURCE_FILE = 'sourceFile';

/** Finds a point's extra fields, and the file that it came from. */
export class PointValues {
  readonly isMerged: boolean;
  private readonly fileNames: string[];
  /** Each table's lines, by `lineNumber`. A vertex that is listed as a Point finds its line here. */
  private readonly lines: Map<number | undefined, KOFProperties>[];

  constructor(tables: readonly KOFSurveyInput[]) {
    this.isMerged = tables.length > 1;
    this.fileNames = makeUnique(
      tables.map(({metadata}, index) => String(metadata?.fileName || `file ${index + 1}`)),
      (name, number) => `${name} (${number})`
    );
    this.lines = tables.map(
      ({features}) =>
        new Map(
          features
            .filter(({geometry}) => geometry.type !== 'Point')
            .map(({properties}) => [properties.lineNumber, properties])
        )
    );
  }

  /** A vertex without a value of its own has that of its line. */
  getExtra({properties, owner}: Pick<SurveyPoint, 'properties' | 'owner'>, name: string): unknown {
    const {feature, tableIndex} = owner;
    const isPoint = feature.geometry.type === 'Point';
    const line = isPoint ? this.lines[tableIndex].get(properties.vertexOf) : feature.properties;
    return getOwn(properties, name) ?? (line && getOwn(line, name));
  }

  /** A point from an earlier merge keeps the file that it first came from. */
  getSourceFile(owner: TableFeature, properties = owner.feature.properties): unknown {
    const earlier = this.getExtra({properties, owner}, SOURCE_FILE) ?? '';
    return earlier === '' ? this.fileNames[owner.tableIndex] : earlier;
  }
}

/** Numbers each name that repeats an earlier one, ignoring case. */
export function makeUnique(
  names: string[],
  addNumber: (name: string, number: number) => string
): string[] {
  const reserved = new Set(names.map(name => name.toUpperCase()));
  const used = new Set<string>();
  return names.map(name => {
    let unique = name;
    if (used.has(name.toUpperCase())) {
      for (let number = 2; reserved.has(unique.toUpperCase()); number++) {
        unique = addNumber(name, number);
      }
    }
    for (const set of [reserved, used]) set.add(unique.toUpperCase());
    return unique;
  });
}

/** A column can be called "constructor", which every object inherits. */
function getOwn(properties: object, name: string): unknown {
  return Object.hasOwn(properties, name)
    ? (properties as Record<string, unknown>)[name]
    : undefined;
}
