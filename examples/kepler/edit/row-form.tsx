import {useMemo, useState, type ReactElement} from 'react';
import {useTexts} from '../language/texts.js';
import type {FileRows} from '../rows/file-rows.js';
import {isSwitchedOff, switchOff, switchOn, takesTurn} from './switch-row.js';

interface RowFormProps {
  rows: FileRows;
  line: number;
  isList: boolean;
  onWrite: (text: string) => void;
  onType: () => void;
}

export function RowForm({rows, line, isList, onWrite, onType}: RowFormProps): ReactElement {
  const {common, edit: texts} = useTexts();
  // Another object for each row and each version of the file, which drops what was typed in the last.
  const row = useMemo(() => rows.locate(line), [rows, line]);
  const isInTurns = useMemo(() => !isList && takesTurn(rows, line), [isList, rows, line]);
  const [typed, setTyped] = useState<{row: object; text: string} | null>(null);
  const text = typed?.row === row ? typed.text : row.text;
  const isTyped = text !== row.text;

  function type(value: string): void {
    setTyped({row, text: value});
    onType();
  }

  function chooseAction(): [label: string, act: () => void] {
    if (isTyped) return [common.cancel, () => type(row.text)];
    // A list has no mark for it: "#P1" and "-P1" are names.
    if (isList) return [texts.empty, () => onWrite('')];
    if (isSwitchedOff(text)) return [texts.switchOn, () => onWrite(switchOn(text))];
    return [texts.switchOff, () => onWrite(switchOff(text))];
  }

  const [label, act] = chooseAction();
  return (
    <form
      onSubmit={event => {
        event.preventDefault();
        onWrite(text);
      }}
    >
      <input
        type="text"
        aria-label={texts.text(line)}
        value={text}
        spellCheck={false}
        autoCapitalize="off"
        autoComplete="off"
        autoCorrect="off"
        onChange={event => type(event.target.value)}
        onKeyDown={({key}) => key === 'Escape' && type(row.text)}
      />
      <span className="muted sentence">{common.row(line)}</span>
      <button type="button" disabled={!isTyped && text.trim() === ''} onClick={act}>
        {label}
      </button>
      <button className="primary" disabled={!isTyped}>
        {texts.apply}
      </button>
      {isInTurns && <p className="muted">{texts.takesTurn}</p>}
    </form>
  );
}
