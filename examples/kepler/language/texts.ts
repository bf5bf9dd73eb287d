// The app's texts. Each feature has a file in en/ and one in nb/, and a line in each index.ts.
import * as en from './en/index.js';
import {language, type Language} from './language.js';
import * as nb from './nb/index.js';

export type Texts = typeof en;

/** A text that can be kept in state. It is looked up when shown, so it follows the language. */
export type Phrase = (texts: Texts) => string;

const TEXTS: Record<Language, Texts> = {en, nb};

/** A hook: the component renders again when the language changes. */
export function useTexts(): Texts {
  return TEXTS[language.use()];
}

export function getTexts(): Texts {
  return TEXTS[language.get()];
}

/** An error whose message is shown to the user, in their language. */
export class AppError extends Error {
  constructor(readonly phrase: Phrase) {
    super(phrase(en));
  }
}
