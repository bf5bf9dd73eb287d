// What an entry of the catalogues in en/ and nb/ looks like.

/** Who reads a message. A programmer can set options and call functions. A map's user cannot. */
export type Audience = 'programmer' | 'map';

type Text<Values> = string | ((values: Values, audience: Audience) => string);

/** The English words of one kind of problem, in whole sentences. */
export interface Wording<Values> {
  /** Only bad rows have a heading, such as "Row left out:". The cause follows in lower case. */
  heading?: Text<Values>;
  /**
   * What happened. Put the main point in the first 40 characters, since kepler.gl shows only those
   * until a notification is expanded.
   */
  cause: Text<Values>;
  /** What to do about it. */
  remedy?: Text<Values>;
  /** Replaces `remedy` for a map's user, when only a programmer could follow `remedy`. */
  mapRemedy?: Text<Values>;
}

/** With the option `strict`, a bad row is an error. `stoppedAt` is then the row's line number. */
export interface StrictValues {
  stoppedAt?: number;
}

/** One kind of problem: its public code, and its English words. */
export type Entry<Code, Values> = Wording<Values> & {code: Code};

/** Makes an entry. `Values` is what the stage that finds the problem must give, as plain JSON. */
export type DefineEntry<Code> = <Values extends object = object>(
  code: Code,
  wording: Wording<Values>
) => Entry<Code, Values>;

type ValuesOf<Of> = Of extends Entry<unknown, infer Values> ? Values : never;

/** A problem of one of the kinds in a catalogue, such as `{kind: 'stray-end', lineCode: 99}`. */
export type ProblemOf<Catalogue, Code = string> = {
  [Kind in keyof Catalogue]: Catalogue[Kind] extends {code: Code}
    ? {kind: Kind} & ValuesOf<Catalogue[Kind]>
    : never;
}[keyof Catalogue];

/** A catalogue in another language, worded for a map's user. A missing kind is a type error. */
export type Translation<Catalogue> = {
  [Kind in keyof Catalogue]: string | ((values: ValuesOf<Catalogue[Kind]>) => string);
};

/** The kind of problem and the values that a message was made from. A release may change kinds. */
export interface ProblemDetails {
  kind: string;
  [value: string]: unknown;
}

export function formatMessage(
  {heading, cause, remedy, mapRemedy}: Wording<never>,
  values: object,
  audience: Audience
): string {
  return [heading, cause, audience === 'map' ? (mapRemedy ?? remedy) : remedy]
    .map(text => (typeof text === 'function' ? text(values as never, audience) : text))
    .filter(Boolean)
    .join(' ');
}

/** Gives the `code`, `message` and `details` that both a warning and an error have. */
export function toMessage<Code>(
  entry: Entry<Code, never>,
  problem: {kind: string}
): {code: Code; message: string; details: ProblemDetails} {
  // The copy through JSON gives `details` the form that it has after a map is saved and loaded. It
  // also makes new strings, since a substring could keep the whole input in memory.
  const details = JSON.parse(JSON.stringify(problem)) as ProblemDetails;
  return {code: entry.code, message: formatMessage(entry, details, 'programmer'), details};
}
