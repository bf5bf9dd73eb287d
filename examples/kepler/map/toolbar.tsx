import {loadFiles, mapStyleChange} from '@kepler.gl/actions';
import {useRef, useState, type ReactElement} from 'react';
import {MAP_STYLES} from '../base-map/map-styles.js';
import {sendToMap, useMap} from '../map/map-store.js';
import {countWarnings, SurveyDialog} from '../panel/overview.js';

export function Toolbar({onOpenUrl}: {onOpenUrl: () => void}): ReactElement {
  const datasets = useMap(map => map.visState.datasets) ?? {};
  const styleId = useMap(map => map.mapStyle.styleType);
  const [shownId, setShownId] = useState('');
  const fileInput = useRef<HTMLInputElement>(null);
  const surveys = Object.values(datasets).filter(({metadata}) => metadata.kof);
  const shown = surveys.find(({id}) => id === shownId);

  return (
    <div className="kof toolbar">
      <input
        ref={fileInput}
        type="file"
        multiple
        hidden
        onChange={({target}) => {
          sendToMap(loadFiles([...(target.files ?? [])]));
          // Or choosing the same file after correcting it would not count as a change.
          target.value = '';
        }}
      />
      <button onClick={() => fileInput.current?.click()}>Open files</button>
      <button onClick={onOpenUrl}>Open URL</button>
      <select
        aria-label="Base map"
        value={styleId}
        onChange={event => sendToMap(mapStyleChange(event.target.value))}
      >
        {MAP_STYLES.map(({id, label}) => (
          <option key={id} value={id}>
            {label}
          </option>
        ))}
      </select>
      {surveys.map(({id, label, metadata: {kof}}) => (
        <button key={id} title="System, warnings and export" onClick={() => setShownId(id)}>
          {label} <small>{kof.crs?.name}</small>
          {countWarnings(kof) > 0 && <span className="warning"> ⚠ {countWarnings(kof)}</span>}
        </button>
      ))}
      {shown && <SurveyDialog dataset={shown} onClose={() => setShownId('')} />}
    </div>
  );
}
