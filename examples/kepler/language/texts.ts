// All that the app says. A feature has a file in en/ and one in nb/, and a line in each index.ts.
import * as en from './en/index.js';
import {language, type Language} from './language.js';
import * as nb from './nb/index.js';

export type Texts = typeof en;

/** A text to keep in state. It gets its words when it is shown, so that it follows the language. */
export type Phrase = (texts: Texts) => string;

const TEXTS: Record<Language, Texts> = {en, nb};

/** A hook: the component renders again when the language changes. */
export function useTexts(): Texts {
  return TEXTS[language.use()];
}

export function getTexts(): Texts {
  return TEXTS[language.get()];
}

/** A failure of the app's own that the user is told of. */
export class AppError extends Error {
  constructor(readonly phrase: Phrase) {
    super(phrase(en));
  }
}
