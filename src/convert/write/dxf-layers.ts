import type {KOFProperties} from '../../reader/table/table.js';
import type {TableFeature} from '../table-features.js';
import type {DxfLayer} from './dxf-file.js';
import type {WriteJob} from './write-job.js';

/** The characters that a layer's name cannot have. */
const ILLEGAL_IN_LAYER = /[<>/\\":;?*|=`,^]|[^ -~\xa1-\xff]/g;
/** AutoCAD allows 255 characters in a layer's name. This leaves room for a suffix such as "_2". */
const MAX_LAYER_LENGTH = 240;
const MAX_PREFIX_LENGTH = 100;
/** The layer that every DXF file has. */
const STANDARD_LAYER = '0';

/**
 * Names a layer for each code. In a merged drawing the name starts with that of the file, as in
 * "site-KUM". DXF ignores case, so "kum" after "KUM" becomes "kum_2".
 */
export class DxfLayers {
  readonly all: DxfLayer[] = [{name: STANDARD_LAYER}];
  /** By prefix and code. */
  private readonly names = new Map<string, string>();
  /** By file name. */
  private readonly prefixes = new Map<string, string>();
  private readonly takenNames = new Set([STANDARD_LAYER]);
  private readonly takenPrefixes = new Set<string>();
  private readonly colors: Map<string, string>;

  constructor(private readonly job: WriteJob) {
    this.colors = new Map(Object.entries(job.settings.colors));
  }

  getName(owner: TableFeature, properties: KOFProperties): string {
    const fcode = String(properties.fcode ?? '');
    const prefix = this.getPrefix(owner, properties);
    if (prefix === '' && (fcode === '' || fcode === STANDARD_LAYER)) return STANDARD_LAYER;
    const key = `${prefix}\n${fcode}`;
    const known = this.names.get(key);
    if (known) return known;
    const wanted = [prefix, fcode].filter(Boolean).join('-');
    const name = takeName(wanted.slice(0, MAX_LAYER_LENGTH), this.takenNames);
    if (name !== wanted) this.job.warn({kind: 'dxf-layer-renamed', fcode, layer: name});
    this.names.set(key, name);
    this.all.push({name, color: this.colors.get(fcode)});
    return name;
  }

  /** The name of the point's file without its extension, or `''` if there is only one table. */
  getPrefix(owner: TableFeature, properties: KOFProperties): string {
    const {values} = this.job;
    if (!values.isMerged) return '';
    const fileName = String(values.getSourceFile(owner, properties));
    const prefix =
      this.prefixes.get(fileName) ??
      takeName(
        fileName.replace(/(?<=.)\.[a-z]+\b(?!.*\.)/i, '').slice(0, MAX_PREFIX_LENGTH),
        this.takenPrefixes
      );
    this.prefixes.set(fileName, prefix);
    return prefix;
  }
}

/** Makes a name legal, and unlike those that are `taken`, to which it is added. */
function takeName(wanted: string, taken: Set<string>): string {
  const legal = wanted.replace(ILLEGAL_IN_LAYER, '_');
  let name = legal;
  for (let number = 2; taken.has(name.toUpperCase()); number++) name = `${legal}_${number}`;
  taken.add(name.toUpperCase());
  return name;
}
