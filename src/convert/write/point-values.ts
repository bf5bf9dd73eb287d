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
    this.fileNames = nameFiles(tables);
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

/** Gives each table a name of its own. The second "a.kof" becomes "a.kof (2)". */
function nameFiles(tables: readonly KOFSurveyInput[]): string[] {
  const names = new Set<string>();
  tables.forEach(({metadata}, index) => {
    const given = String(metadata?.fileName || `file ${index + 1}`);
    let name = given;
    for (let number = 2; names.has(name); number++) name = `${given} (${number})`;
    names.add(name);
  });
  return [...names];
}

/** A column can be called "constructor", which every object inherits. */
function getOwn(properties: object, name: string): unknown {
  return Object.hasOwn(properties, name)
    ? (properties as Record<string, unknown>)[name]
    : undefined;
}
