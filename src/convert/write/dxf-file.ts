// The frame of a DXF file in the format of AutoCAD 2004. That is the first version with true
// colours, and the last with its text in a code page. GDAL misreads the UTF-8 of later ones.
import type {Box} from '../../crs/systems/catalogue.js';
import {formatDecimal} from '../../writer/fields.js';
import {ByteWriter} from '../../writer/byte-writer.js';

/**
 * DXF's group codes, each followed by its value. `[0, 'POINT', 8, 'KUM']` is a point on the layer
 * KUM, since code 0 gives the type and code 8 the layer.
 */
export type Groups = (string | number)[];

export interface DxfLayer {
  name: string;
  /** As `#rrggbb`. */
  color?: string;
}

export interface DxfDrawing {
  layers: DxfLayer[];
  isInMetres: boolean;
  /** The size of a point's mark, in the drawing's units. */
  pointSize: number;
  /** Names and values, which AutoCAD shows under "Drawing Properties". */
  properties: [string, string][];
}

/** Fixed handles, which are DXF's hexadecimal ids, for the objects that others point to. */
const HANDLES = {model: 'A', paper: 'B', root: 'C', groups: 'D', plotStyles: 'E', plotStyle: 'F'};
const FIRST_FREE_HANDLE = 0x20;
const UNITS = {none: 0, metres: 6};
const WHITE = 7;
/** Draws a point as a diagonal cross. The default is one pixel, which is hard to see. */
const CROSS_MARK = 3;
const VIEW_MARGIN = 1.2;

/** Collects entities, and puts around them the tables and objects that AutoCAD requires. */
export class DxfFile {
  private readonly entities = new ByteWriter('windows-1252');
  private readonly least = [Infinity, Infinity, Infinity];
  private readonly most = [-Infinity, -Infinity, -Infinity];
  private nextHandle = FIRST_FREE_HANDLE;

  /** Returns the entity's handle. The vertices of a polyline pass that as their `owner`. */
  addEntity(type: string, layer: string, groups: Groups, owner = HANDLES.model): string {
    const handle = this.takeHandle();
    const head = [0, type, 5, handle, 330, owner, 100, 'AcDbEntity', 8, layer];
    this.entities.add(formatGroups([...head, ...groups]));
    return handle;
  }

  /** Returns a position as DXF codes and values, and widens the drawing's bounds to include it. */
  place(position: number[]): Groups {
    position.forEach((value, axis) => {
      this.least[axis] = Math.min(this.least[axis], value);
      this.most[axis] = Math.max(this.most[axis], value);
    });
    return listAxes(position);
  }

  finish({layers, isInMetres, pointSize, properties}: DxfDrawing): Uint8Array<ArrayBuffer> {
    const [least, most] = [this.least, this.most].map(corner =>
      corner.map(value => (Number.isFinite(value) ? value : 0))
    );
    const tables = this.formatTables(layers, [least[0], least[1], most[0], most[1]]);
    const blocks = formatGroups([
      ...this.defineBlock('*Model_Space', HANDLES.model),
      ...this.defineBlock('*Paper_Space', HANDLES.paper)
    ]);
    const header = formatGroups([
      ...[9, '$ACADVER', 1, 'AC1018', 9, '$DWGCODEPAGE', 3, 'ANSI_1252'],
      // AutoCAD reads custom properties only when they follow $LASTSAVEDBY.
      ...[9, '$LASTSAVEDBY', 1, 'loaders.gl-kof'],
      ...properties.flatMap(([name, value]) => [
        9,
        '$CUSTOMPROPERTYTAG',
        1,
        name,
        9,
        '$CUSTOMPROPERTY',
        1,
        value
      ]),
      ...[9, '$PDMODE', 70, CROSS_MARK, 9, '$PDSIZE', 40, pointSize],
      ...[9, '$EXTMIN', ...listAxes(least), 9, '$EXTMAX', ...listAxes(most)],
      ...[9, '$INSUNITS', 70, isInMetres ? UNITS.metres : UNITS.none, 9, '$MEASUREMENT', 70, 1],
      ...[9, '$HANDSEED', 5, this.takeHandle()]
    ]);
    const open = (name: string): string => formatGroups([0, 'SECTION', 2, name]);
    const close = formatGroups([0, 'ENDSEC']);
    const sections = Object.entries({HEADER: header, CLASSES: '', TABLES: tables, BLOCKS: blocks});
    const start = sections.map(([name, text]) => open(name) + text + close).join('');
    this.entities.add(close + open('OBJECTS') + formatGroups(listObjects()) + close);
    this.entities.add(formatGroups([0, 'EOF']));
    return this.entities.finish(start + open('ENTITIES'));
  }

  private takeHandle(): string {
    return (this.nextHandle++).toString(16).toUpperCase();
  }

  private formatTables(layers: DxfLayer[], extents: Box): string {
    const lineTypes = ['ByBlock', 'ByLayer', 'Continuous'].map(name => [
      ...[2, name, 70, 0, 3, '', 72, 65, 73, 0, 40, 0]
    ]);
    const style = [2, 'Standard', 70, 0, 40, 0, 41, 1, 50, 0, 71, 0, 42, 1, 3, 'txt', 4, ''];
    const spaces = ['*Model_Space', '*Paper_Space'].map(name => [2, name]);
    return [
      this.formatTable('VPORT', 'Viewport', [describeView(extents)]),
      this.formatTable('LTYPE', 'Linetype', lineTypes),
      this.formatTable('LAYER', 'Layer', layers.map(describeLayer)),
      this.formatTable('STYLE', 'TextStyle', [style]),
      this.formatTable('VIEW', 'View', []),
      this.formatTable('UCS', 'UCS', []),
      this.formatTable('APPID', 'RegApp', [[2, 'ACAD', 70, 0]]),
      this.formatTable('DIMSTYLE', 'DimStyle', [[2, 'Standard', 70, 0]]),
      this.formatTable('BLOCK_RECORD', 'Block', spaces, [HANDLES.model, HANDLES.paper])
    ].join('');
  }

  private formatTable(type: string, name: string, rows: Groups[], handles: string[] = []): string {
    const table = this.takeHandle();
    // Only the DIMSTYLE table has a subclass of its own, and code 105 for its rows' handles.
    const isDimStyle = type === 'DIMSTYLE';
    return formatGroups([
      ...[0, 'TABLE', 2, type, 5, table, 330, '0', 100, 'AcDbSymbolTable', 70, rows.length],
      ...(isDimStyle ? [100, 'AcDbDimStyleTable'] : []),
      ...rows.flatMap((groups, index) => [
        ...[0, type, isDimStyle ? 105 : 5, handles[index] ?? this.takeHandle(), 330, table],
        ...[100, 'AcDbSymbolTableRecord', 100, `AcDb${name}TableRecord`, ...groups]
      ]),
      ...[0, 'ENDTAB']
    ]);
  }

  private defineBlock(name: string, owner: string): Groups {
    const start = (type: string): Groups => [
      ...[0, type, 5, this.takeHandle(), 330, owner, 100, 'AcDbEntity', 8, '0']
    ];
    return [
      ...start('BLOCK'),
      ...[100, 'AcDbBlockBegin', 2, name, 70, 0, ...listAxes([0, 0, 0]), 3, name, 1, ''],
      ...start('ENDBLK'),
      ...[100, 'AcDbBlockEnd']
    ];
  }
}

export function listAxes([x, y, z]: number[]): Groups {
  return [10, x, 20, y, 30, z];
}

function describeLayer({name, color}: DxfLayer): Groups {
  const trueColor = color ? [420, Number.parseInt(color.slice(1), 16)] : [];
  return [2, name, 70, 0, 62, WHITE, ...trueColor, 6, 'Continuous', 390, HANDLES.plotStyle];
}

/** The view when the drawing is opened. It shows the survey, and not the origin 6,000 km away. */
function describeView([west, south, east, north]: Box): Groups {
  const height = VIEW_MARGIN * Math.max(east - west, north - south) || 1;
  return [
    ...[2, '*Active', 70, 0, 10, 0, 20, 0, 11, 1, 21, 1],
    ...[12, (west + east) / 2, 22, (south + north) / 2, 16, 0, 26, 0, 36, 1, 40, height, 41, 1]
  ];
}

function listObjects(): Groups {
  const {root, groups, plotStyles, plotStyle} = HANDLES;
  return [
    ...[0, 'DICTIONARY', 5, root, 330, '0', 100, 'AcDbDictionary', 281, 1],
    ...[3, 'ACAD_GROUP', 350, groups, 3, 'ACAD_PLOTSTYLENAME', 350, plotStyles],
    ...[0, 'DICTIONARY', 5, groups, 330, root, 100, 'AcDbDictionary', 281, 1],
    ...[0, 'ACDBDICTIONARYWDFLT', 5, plotStyles, 330, root, 100, 'AcDbDictionary', 281, 1],
    ...[3, 'Normal', 350, plotStyle, 100, 'AcDbDictionaryWithDefault', 340, plotStyle],
    ...[0, 'ACDBPLACEHOLDER', 5, plotStyle, 330, plotStyles]
  ];
}

function formatGroups(groups: Groups): string {
  const rows = groups.map(item => (typeof item === 'number' ? formatDecimal(item, 0) : item));
  return `${rows.join('\r\n')}\r\n`;
}
