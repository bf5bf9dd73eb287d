import {useEffect, type ReactElement} from 'react';
import {chooseLanguage, language} from './language.js';
import {useTexts} from './texts.js';

/** The button that each language shows. Its label is in the language that it switches to. */
const OTHERS = {
  en: {code: 'nb', text: 'NO', label: 'Bytt til norsk'},
  nb: {code: 'en', text: 'EN', label: 'Switch to English'}
} as const;

export function LanguageSwitch(): ReactElement {
  const current = language.use();
  const {title} = useTexts().panel;
  useEffect(() => {
    document.documentElement.lang = current;
    document.title = title;
  }, [current, title]);
  const {code, text, label} = OTHERS[current];
  return (
    <button
      className="icon-button"
      lang={code}
      aria-label={label}
      title={label}
      onClick={() => chooseLanguage(code)}
    >
      {text}
    </button>
  );
}
