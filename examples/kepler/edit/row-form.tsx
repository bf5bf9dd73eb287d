import {useMemo, useState, type ReactElement} from 'react';
import {useTexts} from '../language/texts.js';
import {getPointFile, editProblem, type EditableSurvey} from './apply.js';
import {locateFields} from './locate-fields.js';
import {AS_TYPED, PointFields} from './point-fields.js';
import {isSwitchedOff, switchOff, switchOn} from './switch-row.js';
import {findTyping, setTyping, typings, type Typing} from './typing.js';

interface RowFormProps {
  survey: EditableSurvey;
  line: number;
  onApply: (change: Typing) => void;
}

/** A point's fields, or the text of any row. */
export function RowForm({survey, line, onApply}: RowFormProps): ReactElement {
  const {common, edit: texts} = useTexts();
  const {id} = survey;
  const file = getPointFile(survey);
  const row = useMemo(
    () => (line > file.rows.count ? '' : file.rows.locate(line).text),
    [file, line]
  );
  const located = useMemo(() => locateFields(file, line), [file, line]);
  const [lineAsText, setLineAsText] = useState(0);
  typings.use();
  const typing = findTyping(id, line);
  const hasFields = typing ? Boolean(typing.fields) : located !== null && lineAsText !== line;
  const rejected = editProblem.use();

  function type(typed: Pick<Typing, 'text' | 'fields'> | null): void {
    setTyping(id, line, typed && {line, row: typing?.row ?? row, ...typed});
    editProblem.set(null);
  }

  function chooseAction(): [label: string, act: () => void] {
    if (typing) return [common.cancel, () => type(null)];
    const write = (text: string) => () => onApply({line, row, text});
    // A list has no mark for it: "#P1" and "-P1" are names.
    if (file.metadata.format === 'list') return [texts.empty, write('')];
    if (isSwitchedOff(row)) return [texts.switchOn, write(switchOn(row))];
    return [texts.switchOff, write(switchOff(row))];
  }

  // A bad row keeps its turn in a saw or a wave. Switching it off would only move the later points.
  const keepsTurn = file.metadata.warnings.some(
    each => each.line === line && each.details?.isInSaw
  );
  const [label, act] = chooseAction();
  return (
    <form
      onSubmit={event => {
        event.preventDefault();
        if (typing) onApply(typing);
      }}
      onKeyDown={({key}) => key === 'Escape' && type(null)}
    >
      {hasFields ? (
        <PointFields
          row={located}
          typed={typing?.fields ?? {}}
          invalid={rejected?.change === typing ? rejected?.field : undefined}
          onType={fields => type(Object.keys(fields).length > 0 ? {fields} : null)}
        />
      ) : (
        <input
          {...AS_TYPED}
          aria-label={texts.text(line)}
          value={typing?.text ?? row}
          onChange={({target: {value}}) => type(value === row ? null : {text: value})}
        />
      )}
      <p className="changes">
        <span className="muted sentence">{common.row(line)}</span>
        {located && !typing && (
          <button
            type="button"
            className="link"
            onClick={() => setLineAsText(hasFields ? line : 0)}
          >
            {hasFields ? texts.asText : texts.inFields}
          </button>
        )}
      </p>
      <button type="button" disabled={!typing && (keepsTurn || row.trim() === '')} onClick={act}>
        {label}
      </button>
      <button className="primary" disabled={!typing}>
        {texts.apply}
      </button>
    </form>
  );
}
