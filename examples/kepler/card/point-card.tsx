import './card.css';
import {useMemo, useState, type ReactElement} from 'react';
import {useTexts} from '../language/texts.js';
import {markedPoint, type Viewport} from '../map/view.js';
import {surveys} from '../surveys/surveys.js';
import {IconButton} from '../ui/icon.js';
import {describePoint, listExtraValues} from './point-facts.js';

/** The card's rough size, which decides whether it has room above and beside its point. */
const CARD_PIXELS = {halfWidth: 124, height: 190, extraRow: 18, maxExtras: 150};

/** A ring around the point that was last clicked or searched for, and a card with its values. */
export function PointCard({viewport}: {viewport: Viewport}): ReactElement | null {
  const {common, card: texts} = useTexts();
  const found = markedPoint.use();
  const open = surveys.use();
  const [lastCopy, setLastCopy] = useState<{text: string; isDone: boolean}>();
  const extras = useMemo(() => (found ? listExtraValues(found) : []), [found, texts]);
  // On a tilted map the dot is drawn at its height, away from the ring.
  if (!found?.survey.grid || !open.includes(found.survey) || viewport.pitch > 0) return null;

  const {name, fcode, remark, lineNumber} = found.point.properties;
  const {coordinates, system, text} = describePoint(found, found.survey.grid);
  const isCopied = lastCopy?.text === text ? lastCopy.isDone : undefined;
  const [left, top] = viewport.project(found.point.geometry.coordinates.slice(0, 2));
  const height =
    CARD_PIXELS.height + Math.min(CARD_PIXELS.maxExtras, extras.length * CARD_PIXELS.extraRow);
  return (
    <div className="marked" style={{left, top}}>
      <div
        role="status"
        aria-label={texts.label}
        className={top < height && top < viewport.height / 2 ? 'below' : undefined}
        style={{marginLeft: findShift(left, viewport.width)}}
      >
        <header>
          <p>
            <b>{name || common.noName}</b> <span className="muted">{fcode}</span>
          </p>
          <IconButton
            icon={isCopied ? 'check' : 'copy'}
            label={isCopied ? texts.copied : texts.copy}
            onClick={async () => setLastCopy({text, isDone: await copy(text)})}
          />
        </header>
        <dl>
          {coordinates.map(([axis, metres]) => (
            <div key={axis}>
              <dt className="muted">{axis}</dt>
              <dd>{metres}</dd>
            </div>
          ))}
        </dl>
        {remark && <p>{remark}</p>}
        {extras.length > 0 && (
          <dl className="extra-fields" tabIndex={0}>
            {extras.map(([heading, value]) => (
              <div key={heading}>
                <dt className="muted">{heading}</dt>
                <dd>{value}</dd>
              </div>
            ))}
          </dl>
        )}
        <p className="muted">{system}</p>
        <p className="muted">
          {found.survey.label}, {common.row(lineNumber)}
        </p>
        {isCopied === false && <p className="warning">{texts.copyFailed}</p>}
      </div>
    </div>
  );
}

/** How far to move the card sideways, so that the map's edge does not cut it off. */
function findShift(left: number, mapWidth: number): number {
  const {halfWidth} = CARD_PIXELS;
  const shift = Math.max(halfWidth, Math.min(mapWidth - halfWidth, left)) - left;
  return Math.max(-halfWidth, Math.min(halfWidth, shift));
}

/** A page that is not served over HTTPS has no clipboard. */
async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
