import type {KOFTable} from 'loaders.gl-kof';
import {getTexts, type Texts} from '../language/texts.js';
import {isPoint, type Survey, type SurveyPoint} from '../surveys/survey.js';
import {ask, Modal} from '../ui/modal.js';

interface Name {
  datasetId: string;
  label: string;
}

const SAMPLED_POINTS = 200;

/** Whether a table is another version of a survey: the same job, with most of its points still there. */
export function isSameJob({table: earlier, points}: Survey, table: KOFTable): boolean {
  if (points.length === 0) return true;
  const [job, otherJob] = [earlier, table].map(({metadata}) => metadata.header?.job);
  if (job && otherJob && job !== otherJob) return false;
  const step = Math.ceil(points.length / SAMPLED_POINTS);
  const missing = new Set(points.filter((_, index) => index % step === 0).map(toPlaceKey));
  const sampled = missing.size;
  for (const feature of table.features) if (isPoint(feature)) missing.delete(toPlaceKey(feature));
  return missing.size <= sampled / 2;
}

/** A point's place to the metre. It uses the file's own numbers, which are the same in any system. */
function toPlaceKey({properties: {northing, easting}, geometry}: SurveyPoint): string {
  if (northing !== null && easting !== null && Math.abs(northing) > 90)
    return `${Math.round(northing)} ${Math.round(easting)}`;
  return geometry.coordinates
    .slice(0, 2)
    .map(degrees => degrees.toFixed(5))
    .join();
}

/** Gives the name for the new table, or `null` to skip it. */
export function askAboutSameName(
  open: Survey[],
  datasetId: string,
  table: KOFTable,
  reason: keyof Texts['open']['sameName']['reasons'] = 'otherJob'
): Promise<Name | null> {
  const {label, table: earlier} = open.find(({id}) => id === datasetId) as Survey;
  let number = 2;
  const isTaken = (each: Survey): boolean =>
    each.id === `${datasetId}-${number}` || each.label === `${label} (${number})`;
  while (open.some(isTaken)) number++;
  const beside = {datasetId: `${datasetId}-${number}`, label: `${label} (${number})`};
  const texts = getTexts().open.sameName;
  return ask(answer => (
    <Modal title={texts.title(label)} onClose={() => answer(null)}>
      <p className="muted">{texts.reasons[reason]}</p>
      <dl className="facts">
        <dt>{texts.open}</dt>
        <dd>{summarise(earlier)}</dd>
        <dt>{texts.new}</dt>
        <dd>{summarise(table)}</dd>
      </dl>
      <div className="actions">
        <button className="primary" onClick={() => answer(beside)}>
          {texts.keepBoth}
        </button>
        <button onClick={() => answer({datasetId, label})}>{texts.replace}</button>
        <button onClick={() => answer(null)}>{texts.skip}</button>
      </div>
    </Modal>
  ));
}

function summarise({features, metadata: {header, crs}}: KOFTable): string {
  const {common} = getTexts();
  const points = common.points(features.filter(isPoint).length);
  return [header?.job, points, crs && common.place(crs.place)].filter(Boolean).join(', ');
}
