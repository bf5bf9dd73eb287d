import './search.css';
import {useEffect, useId, useMemo, useState, type KeyboardEvent, type ReactElement} from 'react';
import {getTexts, useTexts} from '../language/texts.js';
import type {FoundPoint} from '../map/view.js';
import {surveys} from '../surveys/surveys.js';
import {Icon} from '../ui/icon.js';
import {findPoints} from './find-points.js';

interface PointSearchProps {
  label: string;
  /** What the field shows while nothing is being typed. */
  chosen: string;
  onChoose: (found: FoundPoint) => void;
}

/** A search field for the points of all surveys, vertices included. */
export function PointSearch({label, chosen, onChoose}: PointSearchProps): ReactElement {
  const texts = useTexts().search;
  const id = useId();
  const open = surveys.use();
  const [typed, setTyped] = useState<string | null>(null);
  const [active, setActive] = useState(0);
  const {matches, total} = useMemo(() => findPoints(open, typed ?? ''), [open, typed]);
  const isListed = Boolean(typed?.trim());
  useEffect(() => {
    document.getElementById(`${id}-${active}`)?.scrollIntoView({block: 'nearest'});
  }, [id, active]);

  function choose(found: FoundPoint): void {
    setTyped(null);
    onChoose(found);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = {ArrowDown: 1, ArrowUp: -1}[event.key];
    if (step && !isListed) setTyped(chosen);
    else if (step) setActive((active + step + matches.length) % matches.length || 0);
    else if (event.key === 'Enter' && matches[active]) choose(matches[active]);
    else if (event.key === 'Escape' && isListed) setTyped(null);
    else return;
    event.preventDefault();
  }

  return (
    <div className="search">
      <Icon name="search" />
      <input
        type="text"
        role="combobox"
        aria-label={label}
        aria-expanded={isListed}
        aria-controls={id}
        aria-activedescendant={matches[active] && `${id}-${active}`}
        placeholder={label}
        autoComplete="off"
        spellCheck={false}
        value={typed ?? chosen}
        onChange={({target}) => {
          setTyped(target.value);
          setActive(0);
        }}
        onFocus={({target}) => target.select()}
        onBlur={() => setTyped(null)}
        onKeyDown={onKeyDown}
      />
      {isListed && (
        // The field keeps the focus, or the list would close before the click.
        <div className="matches" tabIndex={-1} onMouseDown={event => event.preventDefault()}>
          <ul id={id} role="listbox" aria-label={texts.matches}>
            {matches.map((found, index) => (
              <li
                key={index}
                id={`${id}-${index}`}
                role="option"
                aria-selected={index === active}
                onMouseMove={() => setActive(index)}
                onClick={() => choose(found)}
              >
                <b>{found.point.properties.name}</b>
                <span className="muted">{describeMatch(found, open.length > 1)}</span>
              </li>
            ))}
          </ul>
          {total === 0 && <p role="status">{texts.noMatch}</p>}
          {total > matches.length && <p role="status">{texts.tooMany(total)}</p>}
        </div>
      )}
    </div>
  );
}

function describeMatch({survey, point}: FoundPoint, hasManyFiles: boolean): string {
  const {common, search} = getTexts();
  const {fcode, vertexOf, lineNumber} = point.properties;
  return [
    fcode,
    vertexOf !== undefined && search.vertex,
    hasManyFiles && survey.label,
    common.row(lineNumber)
  ]
    .filter(Boolean)
    .join(' · ');
}
