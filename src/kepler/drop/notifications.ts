// The texts of the notifications about one file.
import type {KOFWarningCode} from '../../problems/codes.js';
import {
  describeKofProblem,
  describeWithoutHeading,
  type KOFLanguage
} from '../../problems/describe.js';
import {NOTIFICATION_WORDS} from '../../problems/en/surveys.js';
import {NORWEGIAN_NOTIFICATION_WORDS} from '../../problems/nb/surveys.js';
import type {GuessFacts} from '../../problems/system-facts.js';
import type {KOFWarning} from '../../problems/warning-log.js';
import type {Neighbour} from '../surveys/neighbours.js';
import type {KOFDatasetMetadata} from '../data/dataset.js';

/** A file gets at most one notification for each topic, so that it never floods the map. */
export const TOPICS = ['guess', 'crs', 'rows', 'stations', 'control', 'outliers', 'other'] as const;
type Topic = (typeof TOPICS)[number];

const TOPIC_OF_CODE: Partial<Record<KOFWarningCode, Topic>> = {
  'crs-inferred': 'guess',
  'crs-conflict': 'crs',
  'outside-crs-area': 'crs',
  'datum-unknown': 'crs',
  'bad-row': 'rows',
  'unsupported-block': 'rows',
  'no-features': 'rows',
  'station-unsolved': 'stations',
  'control-removed': 'control',
  // Outliers lie outside the fitted view and are easy to miss, so they get their own notification.
  outlier: 'outliers'
};

const getTopic = (code: string): Topic => TOPIC_OF_CODE[code as KOFWarningCode] ?? 'other';

export function getWords(language: KOFLanguage): typeof NOTIFICATION_WORDS {
  return language === 'nb' ? NORWEGIAN_NOTIFICATION_WORDS : NOTIFICATION_WORDS;
}

/** Gives `''` when the file has no warning on the topic. */
export function describeTopic(
  {warnings, counts}: KOFDatasetMetadata,
  topic: Topic,
  language: KOFLanguage
): string {
  const words = getWords(language);
  const describe = (warning: KOFWarning): string => describeKofProblem(warning, {language});
  const locate = (warning: KOFWarning): string =>
    `${words.line(warning.line)} ${describe(warning)}`;
  const ofTopic = warnings.filter(({code}) => getTopic(code) === topic);
  const [first] = ofTopic;
  if (!first) return '';

  if (topic === 'crs' || topic === 'control') return describe(first);
  if (topic === 'guess') {
    // A collapsed notification shows about 40 characters, so it starts with the nearby town, which
    // lets the user check the guess. `kilometres` is `null` when the site is near the town.
    const where = (first.details as Partial<GuessFacts> | undefined)?.chosen?.where;
    const town = where?.kilometres === null && where.town;
    return town ? `${words.near(town)} ${describe(first)}` : describe(first);
  }
  if (topic === 'rows') {
    const leftOut = ofTopic.find(({code}) => code !== 'no-features');
    if (leftOut) {
      const total = counts.bad + counts.unsupported;
      const loss = counts.features > 0 ? words.rowsLeftOut(total) : words.noPositions;
      return `${loss} ${words.line(leftOut.line)} ${describeWithoutHeading(leftOut, language)}`;
    }
    // The only warning here is `no-features`. Skip it if a set-up is unsolved, since the `stations`
    // notification then says more.
    return counts.warnings['station-unsolved'] ? '' : describe(first);
  }
  const waiting = warnings.find(({details}) => details?.kind === 'waits-for-points');
  if (topic === 'stations' && waiting) return describe(waiting);
  const total = Object.entries(counts.warnings)
    .filter(([code]) => getTopic(code) === topic)
    .reduce((sum, [, count]) => sum + count, 0);
  return total > 1 ? `${words.warnings(total)} ${locate(first)}` : locate(first);
}

export function describeRecomputing(controlSources: Neighbour[], language: KOFLanguage): string {
  const words = getWords(language);
  const withPoints = controlSources.filter(controlSource => controlSource.listPoints().length > 0);
  if (withPoints.length > 0) return words.computedWith(withPoints.map(({label}) => label));
  return controlSources.length > 0
    ? words.placedBeside(controlSources[0].label)
    : words.computedAlone;
}

/**
 * Escapes the message, since kepler.gl shows it as Markdown with HTML, and both the name and the
 * text can come from a file.
 */
export function formatMessage(fileName: string, text: string): string {
  const message = `${fileName}: ${text}`.replace(/\s+/g, ' ').trim();
  const escaped = message.replace(/[\\`*[\]<>&~|=]|^[#+-]|:(?=\/\/)|(?<=^\d+)\.(?= )/g, '\\$&');
  // It takes two underscores to make emphasis, so the usual "site_1.kof" can stay as it is.
  return /_.*_/.test(message) ? escaped.replaceAll('_', '\\_') : escaped;
}
