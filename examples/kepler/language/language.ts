import {createState} from '../ui/shared-state.js';

export type Language = 'en' | 'nb';

const STORAGE_KEY = 'kof-language';

/** The first of the browser's languages that the app has. Readers of nynorsk get bokmål. */
export function findLanguage(preferred: readonly string[]): Language {
  const known = preferred.find(tag => /^(en|nb|nn|no)\b/i.test(tag));
  return !known || /^en/i.test(known) ? 'en' : 'nb';
}

function readChoice(): string[] {
  try {
    return [localStorage.getItem(STORAGE_KEY) ?? ''];
  } catch {
    return [];
  }
}

export const language = createState(findLanguage([...readChoice(), ...navigator.languages]));

export function chooseLanguage(chosen: Language): void {
  language.set(chosen);
  try {
    localStorage.setItem(STORAGE_KEY, chosen);
  } catch {
    // A browser that blocks storage keeps the choice until the page is closed.
  }
}
