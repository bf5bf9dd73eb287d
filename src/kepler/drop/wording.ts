import {DEFAULT_OPTIONS} from '../../reader/options.js';

const OPTION = `(?<![\\w."])kof\\.(?:${Object.keys(DEFAULT_OPTIONS).join('|')})\\b`;
/** What only a programmer can set or call. */
const PROGRAMMERS_WORDS = new RegExp(
  `${OPTION}|\\bparseInBatches\\b|PROJ string|\\bWKT\\b|\\+towgs84|\\bproj4\\.`
);
const SYSTEM_OPTION = /\bkof\.(?:source|default)Crs\b/g;

/** What the person at the map can do, in place of a remedy that names an option. */
const REMEDIES: Record<string, string | undefined> = {
  'crs-unknown': 'Ask for the file in EUREF89 UTM or NTM.',
  'crs-unsupported': 'Ask for the file in EUREF89 UTM or NTM.',
  'partial-heights': 'Add the height to the file.',
  'damaged-text': 'Use the original file.',
  'bad-option': 'Choose an EPSG code.',
  'too-large': 'Split the file.'
};

/**
 * Words a warning or an error for the person at the map, who can set no option. Sentences that name
 * one give way to a remedy that such a person can follow.
 */
export function describeKofProblem({code = '', message}: {code?: string; message: string}): string {
  const [cause, ...rest] = message
    .replace(/\bkof\.(?:source|default)Crs says\b/g, 'the chosen system is')
    .replace(/^Bad option kof\.(?:source|default)Crs/, 'Not a coordinate system')
    .replace('supply the control points', 'drop this file together with its known points')
    .split(/(?<=\.) (?=\p{Lu})/u);
  const firstCut = rest.findIndex(sentence => PROGRAMMERS_WORDS.test(sentence));
  const kept = rest.flatMap((sentence, index) => {
    // A sentence that starts with "Or" follows a remedy that is already plain.
    if (index === firstCut && !sentence.startsWith('Or ')) return REMEDIES[code] ?? [];
    return PROGRAMMERS_WORDS.test(sentence) ? [] : sentence;
  });
  // The first sentence is the cause, which must stay.
  const plainCause = cause
    .replace(SYSTEM_OPTION, 'the chosen system')
    .replace(new RegExp(OPTION, 'g'), "the app's setting");
  return [plainCause, ...kept].join(' ');
}
