import {useId, type ReactElement} from 'react';

interface SegmentsProps<Value extends string> {
  label: string;
  /** The text of each choice, by its value. */
  choices: Record<Value, string>;
  value: string;
  onChange: (value: Value) => void;
}

/** Radio buttons that look like one bar. */
export function Segments<Value extends string>({
  label,
  choices,
  value,
  onChange
}: SegmentsProps<Value>): ReactElement {
  const id = useId();
  return (
    <div className="field" role="radiogroup" aria-labelledby={id}>
      <span id={id}>{label}</span>
      <div className="segments">
        {(Object.keys(choices) as Value[]).map(choice => (
          <label key={choice}>
            <input
              type="radio"
              name={id}
              checked={choice === value}
              onChange={() => onChange(choice)}
            />
            {choices[choice]}
          </label>
        ))}
      </div>
    </div>
  );
}
