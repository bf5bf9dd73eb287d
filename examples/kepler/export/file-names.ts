import type {Survey} from '../surveys/survey.js';

/** Drops a label's extension, and replaces the characters that a file name cannot have. */
export function toStem(label: string): string {
  return label.replace(/\.(kof|csv|tsv|txt|geojson|json)\b/i, '').replace(/[\\/:*?"<>|]/g, '_');
}

/** Such as "epsg25832". */
export function toSuffix(system: string | null): string {
  return system?.replace('EPSG:', 'epsg') ?? 'export';
}

/** Names an exported file. "site_utm32" loses its "utm32" if it is exported in another system. */
export function nameExport({label, table}: Survey, system: string | null): string {
  const isMoved = system !== null && system !== table.metadata.crs?.id;
  const name = toStem(label);
  const stem = isMoved ? name.replace(/[ _-]*(epsg|utm|ntm)[ _-]?\d+/gi, '') : name;
  return `${stem || 'survey'}-${toSuffix(isMoved ? system : null)}`;
}

/** Adds a number to a name that is taken. Case is ignored, as it is by Windows and macOS. */
export function findFreeName(stem: string, extension: string, taken: string[]): string {
  const fold = (name: string): string => name.normalize().toLowerCase();
  const folded = new Set(taken.map(fold));
  let name = `${stem}.${extension}`;
  for (let number = 2; folded.has(fold(name)); number++) name = `${stem} (${number}).${extension}`;
  return name;
}
