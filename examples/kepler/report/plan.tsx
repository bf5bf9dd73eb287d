import {useMemo, type ReactElement} from 'react';
import type {Result} from '../compare/comparison.js';
import {SHAPES, StatusLabel} from '../compare/status-symbols.js';
import {STATUSES} from '../compare/status.js';
import {useTexts} from '../language/texts.js';
import {formatLength, listNames} from './format.js';
import {drawPlan, type Arrow, type PlanDrawing} from './plan-drawing.js';
import {PLAN_WIDTH, roundDown} from './plan-layout.js';

/** The width of the box that `SHAPES` are drawn in. */
const SHAPE_UNITS = 16;
const MAX_SCALE_BAR = 45;
/** The north arrow and the scale bar have a strip of their own, so that they cover no point. */
const STRIP_HEIGHT = 10;

/** The report's drawing. One unit of the SVG is a millimetre on paper. */
export function Plan({result}: {result: Result}): ReactElement {
  const texts = useTexts().report;
  const drawing = useMemo(() => drawPlan(result), [result, texts]);
  const {scale, sizes, symbols, arrows, labels} = drawing;
  const height = drawing.height + STRIP_HEIGHT;
  return (
    <figure className="plan">
      <h2>{texts.plan}</h2>
      <svg
        role="img"
        aria-label={texts.plan}
        width={`${PLAN_WIDTH}mm`}
        height={`${height}mm`}
        viewBox={`0 0 ${PLAN_WIDTH} ${height}`}
      >
        <rect className="line" x={0.2} y={0.2} width={PLAN_WIDTH - 0.4} height={height - 0.4} />
        {[...symbols].reverse().map(({at, status}, index) => (
          <path
            key={index}
            className={`symbol ${status}`}
            transform={`translate(${at}) scale(${sizes.symbol / SHAPE_UNITS})`}
            d={`M0 0${SHAPES[status]}`}
          />
        ))}
        {arrows.map((arrow, index) => (
          <ArrowShape key={index} {...arrow} className={arrow.status} />
        ))}
        <g fontSize={sizes.font} textAnchor="middle">
          {labels.flatMap(({lines, box: [left, top, right], status}, index) =>
            lines.map((line, row) => (
              <text
                key={`${index} ${row}`}
                className={row === 0 ? status : undefined}
                x={(left + right) / 2}
                y={top + (row + 0.85) * sizes.font}
              >
                {line}
              </text>
            ))
          )}
        </g>
        <g transform={`translate(${PLAN_WIDTH - 6} ${drawing.height})`}>
          <path d="M0 0l2 7.5l-2-1.8l-2 1.8z" />
          <text x={-3.5} y={7} fontSize={2.4} textAnchor="end">
            {texts.north}
          </text>
        </g>
        <ScaleBar scale={scale} y={height - 3} />
      </svg>
      <Key drawing={drawing} />
    </figure>
  );
}

function ArrowShape({
  from,
  to,
  isShortened,
  className = ''
}: Arrow & {className?: string}): ReactElement {
  const [x, y] = [to[0] - from[0], to[1] - from[1]];
  const length = Math.hypot(x, y);
  const head = Math.min(1.4, length / 2);
  return (
    <g
      className={`arrow ${className}`}
      transform={`translate(${from}) rotate(${(Math.atan2(y, x) * 180) / Math.PI})`}
    >
      <line x2={length - head} strokeDasharray={isShortened ? '0.9 0.6' : undefined} />
      <path d={`M${length} 0l${-head} ${head / 3}v${(-2 * head) / 3}z`} />
    </g>
  );
}

function ScaleBar({scale, y}: {scale: number; y: number}): ReactElement {
  const metres = roundDown((MAX_SCALE_BAR * scale) / 1000);
  const length = (1000 * metres) / scale;
  return (
    <g transform={`translate(4 ${y})`} fontSize={2.4} textAnchor="middle">
      <rect className="line" y={-1} width={length} height={1} />
      <rect y={-1} width={length / 2} height={1} />
      <text y={-1.9}>0</text>
      <text x={length} y={-1.9}>
        {formatLength(metres)}
      </text>
    </g>
  );
}

function Key({drawing}: {drawing: PlanDrawing}): ReactElement {
  const texts = useTexts().report;
  const {scale, symbols, arrows, arrowScale, hasFigures, withoutFigures, unlabelled, distant} =
    drawing;
  const length = arrowScale.sample * arrowScale.perMetre;
  const notes = [
    texts.scale(scale),
    arrows.length > 0 && texts.arrows(arrowScale.exaggeration),
    arrows.some(({isShortened}) => isShortened) && texts.shortened,
    hasFigures && texts.figures,
    withoutFigures > 0 && texts.withoutFigures(withoutFigures),
    unlabelled > 0 && texts.unlabelled(unlabelled),
    distant.length > 0 && texts.beyondPlan(listNames(distant))
  ];
  return (
    <figcaption>
      <p className="key">
        {STATUSES.filter(status => symbols.some(each => each.status === status)).map(status => (
          <StatusLabel key={status} status={status} />
        ))}
        {arrows.length > 0 && (
          <span>
            <svg width={`${length}mm`} height="2mm" viewBox={`0 -1 ${length} 2`} aria-hidden="true">
              <ArrowShape from={[0, 0]} to={[length, 0]} isShortened={false} />
            </svg>{' '}
            {formatLength(arrowScale.sample)}
          </span>
        )}
      </p>
      <p>{notes.filter(Boolean).join(' ')}</p>
    </figcaption>
  );
}
