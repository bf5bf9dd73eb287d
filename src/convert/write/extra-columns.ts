import {findUsedProperties, listExtraColumns} from '../../writer/source-table.js';
import {SOURCE_FILE} from './point-values.js';
import type {WriteJob} from './write-job.js';

/**
 * Maps each extra field to the name that it is written under, in the order of the files' columns.
 * A field gets a suffix if its name is among `reserved`, which the writer uses itself.
 */
export function nameExtraColumns(
  {tables, values, warn}: WriteJob,
  reserved: string[]
): Map<string, string> {
  const all = tables.flatMap(table => {
    const {extra} = findUsedProperties(table);
    return [...listExtraColumns(table.schema).filter(name => extra.has(name)), ...extra];
  });
  const names = [...new Set(all)].filter(name => !values.isMerged || name !== SOURCE_FILE);
  const taken = [...reserved, ...names];
  const columns = new Map<string, string>();
  for (const name of names) {
    const isReserved = includesIgnoringCase(reserved, name);
    const written = isReserved ? addSuffix(name, taken) : name;
    if (isReserved) warn({kind: 'column-renamed', heading: name, written});
    taken.push(written);
    columns.set(name, written);
  }
  return columns;
}

function addSuffix(name: string, taken: string[]): string {
  let number = 2;
  while (includesIgnoringCase(taken, `${name}_${number}`)) number++;
  return `${name}_${number}`;
}

/** Case is ignored, as it is by GDAL and by our reader of lists. */
function includesIgnoringCase(names: string[], name: string): boolean {
  return names.some(each => each.toUpperCase() === name.toUpperCase());
}
