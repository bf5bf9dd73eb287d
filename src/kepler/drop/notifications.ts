import type {KOFWarningCode} from '../../problems/codes.js';
import type {KOFWarning} from '../../problems/warning-log.js';
import type {KOFDatasetMetadata} from '../data/dataset.js';
import type {KeplerDataset} from '../data/survey.js';
import {actions} from './actions.js';
import type {MapHandle} from './maps.js';
import {describeKofProblem} from './wording.js';

interface Topic {
  codes: KOFWarningCode[];
  describe(file: KOFDatasetMetadata, codes: KOFWarningCode[]): string | undefined;
}

/** One notification at most for each, so that a file never floods the map. */
const TOPICS: Record<string, Topic> = {
  guess: {codes: ['crs-inferred'], describe: describeGuess},
  crs: {codes: ['crs-conflict', 'outside-crs-area', 'datum-unknown'], describe: describeFirst},
  rows: {codes: ['bad-row', 'unsupported-block', 'no-features'], describe: describeLeftOut},
  stations: {codes: ['station-unsolved'], describe: describeAll},
  // These lie outside the fitted view, so they must not hide behind another warning.
  outliers: {codes: ['outlier'], describe: describeAll},
  other: {codes: [], describe: file => describeAll(file, listOtherCodes(file))}
};

/** Shows a file's warnings, in place of those of its earlier version. */
export function notify(map: MapHandle, {info, metadata}: KeplerDataset): void {
  for (const [topic, {codes, describe}] of Object.entries(TOPICS)) {
    const id = `${info.id}-${topic}`;
    const text = describe(metadata.kof, codes);
    map.send(actions.removeNotification(id));
    if (!text) continue;
    const message = formatMessage(info.label, text);
    map.send(actions.addNotification({id, type: 'warning', topic: 'global', message}));
  }
}

function findFirst(
  {warnings}: KOFDatasetMetadata,
  codes: KOFWarningCode[]
): KOFWarning | undefined {
  return warnings.find(({code}) => codes.includes(code));
}

function describeFirst(file: KOFDatasetMetadata, codes: KOFWarningCode[]): string | undefined {
  const first = findFirst(file, codes);
  return first && describeKofProblem(first);
}

/** A closed notification shows about 40 characters, and the town is what the user can check. */
function describeGuess(file: KOFDatasetMetadata, codes: KOFWarningCode[]): string | undefined {
  const text = describeFirst(file, codes);
  const town = file.crs?.place;
  return town && text?.includes(`the site near ${town}`) ? `Near ${town}? ${text}` : text;
}

function describeAll(file: KOFDatasetMetadata, codes: KOFWarningCode[]): string | undefined {
  const first = findFirst(file, codes);
  const total = codes.reduce((sum, code) => sum + (file.counts.warnings[code] ?? 0), 0);
  return (
    first &&
    `${total > 1 ? `${total} warnings. ` : ''}Line ${first.line}: ${describeKofProblem(first)}`
  );
}

function describeLeftOut(file: KOFDatasetMetadata): string | undefined {
  const {bad, unsupported, features} = file.counts;
  const first = findFirst(file, ['bad-row', 'unsupported-block']);
  const cause =
    first && `Line ${first.line}: ${describeKofProblem(first).replace(/^Row left out: /, '')}`;
  if (features === 0) return cause ? `No positions to draw. ${cause}` : describeEmpty(file);
  const total = bad + unsupported;
  return cause && `${total} ${total === 1 ? 'row' : 'rows'} left out. ${cause}`;
}

function describeEmpty(file: KOFDatasetMetadata): string | undefined {
  // Unsolved set-ups have a notification of their own, which says more.
  if (findFirst(file, ['station-unsolved'])) return undefined;
  const reason = describeFirst(file, ['no-features']) ?? '';
  return `No positions to draw. ${reason.replace(/^.*no positions to draw\. /, '')}`;
}

function listOtherCodes({counts}: KOFDatasetMetadata): KOFWarningCode[] {
  const named = Object.values(TOPICS).flatMap(({codes}) => codes);
  return (Object.keys(counts.warnings) as KOFWarningCode[]).filter(code => !named.includes(code));
}

/** kepler.gl shows a message as Markdown with HTML, and both name and text can come from a file. */
export function formatMessage(fileName: string, text: string): string {
  const message = `${fileName}: ${text}`.replace(/\s+/g, ' ').trim();
  const escaped = message.replace(/[\\`*[\]<>&~|=]|^[#+-]|:(?=\/\/)|(?<=^\d+)\.(?= )/g, '\\$&');
  // It takes two to make emphasis, so the usual "site_1.kof" can stay as it is.
  return /_.*_/.test(message) ? escaped.replaceAll('_', '\\_') : escaped;
}
