import {useEffect, useId, useRef, useState, type KeyboardEvent, type ReactElement} from 'react';
import {useTexts} from '../language/texts.js';
import {useSize} from '../ui/use-size.js';
import type {FileRows} from './file-rows.js';

const ROW_PIXELS = 20;
/** Browsers have a limit to an element's height. Beyond this, a pixel scrolls more than a pixel. */
const MAX_LIST_PIXELS = 8_000_000;

interface RowListProps {
  rows: FileRows;
  /** The warnings, by line. */
  messages: Map<number, string>;
  /** The lines that the user has edited. */
  changed: Set<number>;
  /** The lines with typing that is not applied. */
  typed: Set<number>;
  /** The chosen line, or 0. */
  current: number;
  onChoose: (line: number) => void;
}

/** Has elements only for the rows that are in view. */
export function RowList({
  rows,
  messages,
  changed,
  typed,
  current,
  onChoose
}: RowListProps): ReactElement {
  const {rows: texts, edit} = useTexts();
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const {height} = useSize(list);
  const [scrollTop, setScrollTop] = useState(0);
  const fullHeight = rows.count * ROW_PIXELS;
  const listHeight = Math.min(fullHeight, MAX_LIST_PIXELS);
  const speed = fullHeight > listHeight ? (fullHeight - height) / (listHeight - height) : 1;
  const hiddenPixels = scrollTop * speed;
  const first = Math.floor(hiddenPixels / ROW_PIXELS) + 1;
  const page = Math.floor(height / ROW_PIXELS);
  const lines = Array.from({length: page + 2}, (_, index) => first + index).filter(
    line => line <= rows.count
  );

  useEffect(() => {
    const element = list.current as HTMLElement;
    const top = (current - 1) * ROW_PIXELS - element.scrollTop * speed;
    if (current > 0 && (top < 0 || top + ROW_PIXELS > height))
      element.scrollTop = ((current - 0.5) * ROW_PIXELS - height / 2) / speed;
  }, [current, height, speed]);

  function onKeyDown(event: KeyboardEvent): void {
    const steps = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      End: Infinity,
      Home: -Infinity
    };
    const step = steps[event.key as keyof typeof steps];
    if (!step) return;
    event.preventDefault();
    onChoose(Math.max(1, Math.min(rows.count, current + step)));
  }

  return (
    <div
      ref={list}
      className="rows"
      role="listbox"
      aria-label={texts.label}
      aria-activedescendant={lines.includes(current) ? `${id}-${current}` : undefined}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onScroll={event => setScrollTop(event.currentTarget.scrollTop)}
    >
      <div style={{height: listHeight}}>
        <div style={{translate: `0 ${scrollTop - (hiddenPixels % ROW_PIXELS)}px`}}>
          {lines.map(line => (
            <div
              key={line}
              id={`${id}-${line}`}
              className={[
                messages.has(line) && 'warned',
                changed.has(line) && 'changed',
                typed.has(line) && 'typed'
              ]
                .filter(Boolean)
                .join(' ')}
              title={typed.has(line) ? edit.typed : messages.get(line)}
              role="option"
              aria-selected={line === current}
              aria-posinset={line}
              aria-setsize={rows.count}
              onClick={() => onChoose(line)}
            >
              <span style={{width: `${String(rows.count).length}ch`}}>{line}</span>
              {rows.read(line)}
            </div>
          ))}
        </div>
      </div>
    </div>
  );
}
