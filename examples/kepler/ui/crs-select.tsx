import {listCrs} from 'loaders.gl-kof';
import type {ReactElement} from 'react';
import {useTexts} from '../language/texts.js';

const SYSTEMS = listCrs();

interface CrsSelectProps {
  label: string;
  value: string;
  onChange: (id: string) => void;
}

export function CrsSelect({label, value, onChange}: CrsSelectProps): ReactElement {
  const texts = useTexts();
  return (
    <label className="field">
      <span>{label}</span>
      <select value={value} onChange={event => onChange(event.target.value)}>
        <option value="" disabled hidden>
          {texts.common.choose}
        </option>
        {SYSTEMS.map(({id, name, sosi}) => (
          <option key={id} value={id}>
            {texts.common.system(name)} ({id}, K.sys {sosi})
          </option>
        ))}
      </select>
    </label>
  );
}
