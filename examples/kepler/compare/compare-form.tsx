import {useId, type ReactElement} from 'react';
import {useTexts} from '../language/texts.js';
import type {Survey} from '../surveys/survey.js';
import {SIDES} from './comparison.js';
import {parseLength, parseTolerance} from './lengths.js';
import {changeSettings, chooseFile, comparedIds, compareSettings} from './settings.js';

type Length = 'within' | 'horizontalTolerance' | 'heightTolerance';

export function CompareForm({candidates}: {candidates: Survey[]}): ReactElement {
  const {common, compare: texts} = useTexts();
  const {match} = compareSettings.use();
  const ids = comparedIds.use();
  return (
    <div className="compare-form">
      <div>
        {SIDES.map(side => (
          <label key={side} className="field">
            <span>{texts[side]}</span>
            <select
              value={candidates.some(({id}) => id === ids[side]) ? ids[side] : ''}
              onChange={event => chooseFile(side, event.target.value, candidates)}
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
      </div>
      <div className={match}>
        <label className="field">
          <span>{texts.match}</span>
          <select
            value={match}
            onChange={({target}) =>
              changeSettings({match: target.value === 'name' ? 'name' : 'nearest'})
            }
          >
            <option value="name">{texts.byName}</option>
            <option value="nearest">{texts.byPosition}</option>
          </select>
        </label>
        {match === 'nearest' && <LengthField name="within" />}
        <LengthField name="horizontalTolerance" />
        <LengthField name="heightTolerance" />
      </div>
    </div>
  );
}

function LengthField({name}: {name: Length}): ReactElement {
  const texts = useTexts().compare;
  const errorId = useId();
  const text = compareSettings.use()[name];
  const length = name === 'within' ? parseLength(text) : parseTolerance(text);
  const isInvalid = typeof length === 'string';
  return (
    <>
      <label className="field">
        <span>{texts[name]}</span>
        <input
          type="text"
          autoCapitalize="none"
          value={text}
          placeholder={name === 'within' ? '' : texts.noLimit}
          aria-invalid={isInvalid}
          aria-describedby={isInvalid ? errorId : undefined}
          onChange={({target}) => changeSettings({[name]: target.value})}
        />
      </label>
      {isInvalid && (
        <p id={errorId} className="warning">
          {texts[name]}: {texts.lengthErrors[length]}
        </p>
      )}
    </>
  );
}
