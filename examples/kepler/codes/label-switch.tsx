import {layerTextLabelChange} from '@kepler.gl/actions';
import type {ReactElement} from 'react';
import {useTexts} from '../language/texts.js';
import {getMap, sendToMap, useMap} from '../map/map-store.js';
import type {Survey} from '../surveys/survey.js';
import {Segments} from '../ui/segments.js';

/** Sets the labels of every survey, since a mix of names and heights would mislead. */
function labelBy(fieldName: string): void {
  const {layers, datasets} = getMap().visState;
  for (const layer of layers) {
    const dataset = datasets[layer.config.dataId];
    if (layer.type !== 'point' || !dataset?.metadata.kof) continue;
    const field = dataset.fields.find(({name}) => name === fieldName) ?? null;
    sendToMap(layerTextLabelChange(layer, 0, 'field', field));
  }
}

export function LabelSwitch({survey}: {survey: Survey}): ReactElement {
  const texts = useTexts().codes;
  const fieldName = useMap(({visState}) => {
    const layer = visState.layers.find(
      ({type, config}) => type === 'point' && config.dataId === survey.id
    );
    return layer?.config.textLabel[0]?.field?.name;
  });
  return (
    <Segments
      label={texts.labels}
      choices={texts.labelFields}
      value={fieldName ?? 'none'}
      onChange={labelBy}
    />
  );
}
