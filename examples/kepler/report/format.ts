import {getProperties, type ComparedPoint} from '../compare/compared-points.js';
import {getTexts} from '../language/texts.js';
import {markDecimals} from '../ui/format.js';

const MAX_NAMES = 12;

/** Such as "50 mm" and "1.5 m". */
export function formatLength(metres: number): string {
  const [value, unit] = metres < 1 ? [metres * 1000, 'mm'] : [metres, 'm'];
  return `${markDecimals(String(Number(value.toFixed(3))))}\u00a0${unit}`;
}

/** The first few names, and how many more there are. */
export function listNames(points: ComparedPoint[]): string {
  const {common} = getTexts();
  const names = [...new Set(points.map(each => getProperties(each).name || common.noName))];
  return common.names(names.slice(0, MAX_NAMES), names.length - MAX_NAMES);
}
