import './lists.css';
import {removeDataset} from '@kepler.gl/actions';
import type {ReactElement} from 'react';
import {useTexts} from '../language/texts.js';
import {sendToMap, useMap} from '../map/map-store.js';
import {IconButton} from '../ui/icon.js';

/** Lists the files that kepler.gl read itself, and warns of any in which it found no positions. */
export function OtherData(): ReactElement | null {
  const {lists: texts, panel} = useTexts();
  const datasets = useMap(map => map.visState.datasets) ?? {};
  const layers = useMap(map => map.visState.layers) ?? [];
  const others = Object.values(datasets).filter(({metadata}) => !metadata.kof);
  if (others.length === 0) return null;
  return (
    <ul className="other-data" aria-label={texts.otherData}>
      {others.map(({id, label}) => {
        const isDrawn = layers.some(({config}) => config.dataId === id);
        return (
          <li key={id}>
            <p>
              <b>{label}:</b>{' '}
              <span className={isDrawn ? 'muted' : 'warning'}>
                {isDrawn ? texts.noSurvey : texts.notDrawn}
              </span>
            </p>
            <IconButton
              icon="close"
              label={panel.files.remove(label)}
              onClick={() => sendToMap(removeDataset(id))}
            />
          </li>
        );
      })}
    </ul>
  );
}
