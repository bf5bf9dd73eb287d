import type {KOFWarningCode} from '../../diagnostics/warning-log.js';
import type {KOFDatasetMetadata, Survey} from '../data/survey.js';

export interface Notification {
  id: string;
  type: 'warning';
  topic: 'global';
  message: string;
}

const CRS_CODES: KOFWarningCode[] = ['crs-conflict', 'outside-crs-area', 'datum-unknown'];
const LEFT_OUT_CODES: KOFWarningCode[] = ['bad-row', 'unsupported-block', 'no-features'];

/** One notification at most for each, so that a file never floods the map. */
const TOPICS: Record<string, (file: KOFDatasetMetadata) => string | undefined> = {
  guess: ({warnings}) => warnings.find(({code}) => code === 'crs-inferred')?.message,
  crs: ({warnings}) => warnings.find(({code}) => CRS_CODES.includes(code))?.message,
  rows: describeLeftOut,
  other: describeOthers
};

export function listNotificationIds(datasetId: string): string[] {
  return Object.keys(TOPICS).map(topic => `${datasetId}-${topic}`);
}

export function createNotifications({dataset: {info, metadata}}: Survey): Notification[] {
  const ids = listNotificationIds(info.id);
  return Object.values(TOPICS).flatMap((describe, index) => {
    const text = describe(metadata.kof);
    return text
      ? [
          {
            id: ids[index],
            type: 'warning',
            topic: 'global',
            message: formatMessage(info.label, text)
          }
        ]
      : [];
  });
}

function describeLeftOut({counts, warnings}: KOFDatasetMetadata): string | undefined {
  const total = counts.bad + counts.unsupported;
  const first = warnings.find(({code}) => code === 'bad-row' || code === 'unsupported-block');
  const cause = first ? `Line ${first.line}: ${first.message.replace(/^Row left out: /, '')}` : '';
  if (counts.features === 0) return `No positions to draw. ${cause}`.trimEnd();
  return first && `${total} ${total === 1 ? 'row' : 'rows'} left out. ${cause}`;
}

function describeOthers({counts, warnings}: KOFDatasetMetadata): string | undefined {
  const isOther = (code: string): boolean =>
    !['crs-inferred', ...CRS_CODES, ...LEFT_OUT_CODES].includes(code);
  const first = warnings.find(({code}) => isOther(code));
  const total = Object.entries(counts.warnings).reduce(
    (sum, [code, count]) => sum + (isOther(code) ? count : 0),
    0
  );
  return first && `${total > 1 ? `${total} warnings. ` : ''}Line ${first.line}: ${first.message}`;
}

/** kepler.gl shows a message as Markdown with HTML, and both name and text can come from a file. */
export function formatMessage(fileName: string, text: string): string {
  const message = `${fileName}: ${text}`.replace(/\s+/g, ' ').trim();
  const escaped = message.replace(/[\\`*[\]<>&~|=]|^[#+-]|:(?=\/\/)|(?<=^\d+)\.(?= )/g, '\\$&');
  // It takes two to make emphasis, so the usual "site_1.kof" can stay as it is.
  return /_.*_/.test(message) ? escaped.replaceAll('_', '\\_') : escaped;
}
