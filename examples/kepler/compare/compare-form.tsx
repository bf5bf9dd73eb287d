import {useState, type ReactElement} from 'react';
import {useTexts} from '../language/texts.js';
import type {Survey} from '../surveys/survey.js';
import {markDecimals} from '../ui/format.js';
import {changeSettings, chooseFile, compareSettings} from './settings.js';

type Length = 'within' | 'planTolerance' | 'heightTolerance';

/** "0.05" or "0,05". */
const METRES = /^\s*(\d+[.,]?\d*|[.,]\d+)\s*$/;

export function CompareForm({candidates}: {candidates: Survey[]}): ReactElement {
  const {common, compare: texts} = useTexts();
  const settings = compareSettings.use();
  return (
    <div className="compare-form">
      {(['plannedId', 'measuredId'] as const).map(side => (
        <label key={side} className="field">
          <span>{side === 'plannedId' ? texts.planned : texts.measured}</span>
          <select
            value={candidates.some(({id}) => id === settings[side]) ? settings[side] : ''}
            onChange={event => chooseFile(side, event.target.value)}
          >
            <option value="" disabled hidden>
              {common.choose}
            </option>
            {candidates.map(({id, label}) => (
              <option key={id} value={id}>
                {label}
              </option>
            ))}
          </select>
        </label>
      ))}
      <label className="field">
        <span>{texts.match}</span>
        <select
          value={settings.match}
          onChange={({target}) =>
            changeSettings({match: target.value === 'name' ? 'name' : 'nearest'})
          }
        >
          <option value="name">{texts.byName}</option>
          <option value="nearest">{texts.byDistance}</option>
        </select>
      </label>
      {settings.match === 'nearest' ? <LengthField name="within" /> : <span />}
      <LengthField name="planTolerance" />
      <LengthField name="heightTolerance" />
    </div>
  );
}

/** A field of type "number" would take only the decimal mark of the browser's language. */
function LengthField({name}: {name: Length}): ReactElement {
  const texts = useTexts().compare;
  const metres = compareSettings.use()[name];
  const [typed, setTyped] = useState<string>();
  const text = typed ?? (metres === null ? '' : markDecimals(String(metres)));
  const isInvalid = metres === null && (text.trim() !== '' || name === 'within');
  return (
    <label className="field">
      <span>{texts[name]}</span>
      <input
        type="text"
        inputMode="decimal"
        value={text}
        placeholder={name === 'within' ? '' : texts.noLimit}
        aria-invalid={isInvalid}
        onChange={({target: {value}}) => {
          setTyped(value);
          changeSettings({[name]: METRES.test(value) ? Number(value.replace(',', '.')) : null});
        }}
      />
      {isInvalid && <span className="warning">{texts.notMetres}</span>}
    </label>
  );
}
