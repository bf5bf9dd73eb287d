import './codes.css';
import type {KOFFeature} from 'loaders.gl-kof';
import {useMemo, type ReactElement} from 'react';
import {useTexts} from '../language/texts.js';
import {useMap} from '../map/map-store.js';
import {describeShapes, type Survey} from '../surveys/survey.js';
import {LongList} from '../ui/long-list.js';
import {findCodeColors} from './code-colors.js';
import {findShownCodes, showCodes} from './code-filter.js';
import {ColorSwitch} from './color-switch.js';
import {LabelSwitch} from './label-switch.js';

interface CodeCount {
  code: string;
  contents: string;
}

export function Codes({survey}: {survey: Survey}): ReactElement {
  const texts = useTexts().codes;
  const counts = useMemo(() => countCodes(survey), [survey, texts]);
  const layers = useMap(map => map.visState.layers);
  const colors = useMemo(() => findCodeColors(layers ?? [], survey.id), [layers, survey]);
  const all = counts.map(({code}) => code);
  const shown = new Set(useMap(map => findShownCodes(map, survey)) ?? all);
  const toggle = (toggled: string): void =>
    showCodes(
      survey,
      all.filter(code => shown.has(code) !== (code === toggled))
    );

  return (
    <>
      <ColorSwitch survey={survey} />
      <LabelSwitch survey={survey} />
      <div>
        <p className="list-heading">
          <span className="muted">{texts.codes(all.length)}</span>
          <button className="link" onClick={() => showCodes(survey, all)}>
            {texts.showAll}
          </button>
          <button className="link" onClick={() => showCodes(survey, [])}>
            {texts.hideAll}
          </button>
        </p>
        <LongList label={texts.label} className="codes" items={counts}>
          {({code, contents}) => (
            <label>
              <i style={{background: colors.get(code)}} />
              <b>{code || texts.noCode}</b>
              <span className="muted">{contents}</span>
              <input
                type="checkbox"
                role="switch"
                checked={shown.has(code)}
                onChange={() => toggle(code)}
              />
            </label>
          )}
        </LongList>
      </div>
    </>
  );
}

function countCodes({table}: Survey): CodeCount[] {
  const byCode = new Map<string, KOFFeature[]>();
  for (const feature of table.features) {
    const code = feature.properties.fcode;
    const features = byCode.get(code) ?? [];
    features.push(feature);
    byCode.set(code, features);
  }
  const {compare} = new Intl.Collator('nb', {numeric: true});
  return [...byCode]
    .map(([code, features]) => ({code, contents: describeShapes(features).join(', ')}))
    .sort((a, b) => compare(a.code, b.code));
}
