import {useMemo, type ReactElement} from 'react';
import {useTexts} from '../language/texts.js';
import {useMap} from '../map/map-store.js';
import type {Survey} from '../surveys/survey.js';
import {Segments} from '../ui/segments.js';
import {colorByCode, colorByHeight} from './height-colors.js';
import {HeightKey} from './height-key.js';

export function ColorSwitch({survey}: {survey: Survey}): ReactElement | null {
  const texts = useTexts().codes;
  const hasHeights = useMemo(
    () => survey.points.some(({properties}) => properties.height !== null),
    [survey]
  );
  const fieldName = useMap(({visState}) => {
    const layer = visState.layers.find(
      ({type, config}) => type === 'point' && config.dataId === survey.id
    );
    return layer?.config.colorField?.name;
  });
  if (!hasHeights && fieldName !== 'height') return null;
  return (
    <>
      <Segments
        label={texts.colorBy}
        choices={texts.colorFields}
        value={fieldName ?? ''}
        onChange={name => (name === 'height' ? colorByHeight : colorByCode)(survey)}
      />
      <HeightKey datasetId={survey.id} />
    </>
  );
}
