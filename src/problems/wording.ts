// What an entry of the catalogues in en/ and nb/ looks like.

/** A programmer can set options and call functions. The person at the map cannot. */
export type Audience = 'programmer' | 'map';

type Text<Values> = string | ((values: Values, audience: Audience) => string);

/** The English words of one kind of problem, in whole sentences. */
export interface Wording<Values> {
  /** Stands before the cause, which then starts in lower case. Only bad rows have one. */
  heading?: Text<Values>;
  /** What happened. Its first 40 characters must tell, since kepler.gl shows no more at first. */
  cause: Text<Values>;
  /** What to do about it. */
  remedy?: Text<Values>;
  /** Takes the place of a remedy that only a programmer can follow. */
  mapRemedy?: Text<Values>;
}

/** With `strict`, a bad row is an error, whose details also have the row's line. */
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

/** Another language's words for the person at the map. A kind that lacks them is a type error. */
export type Translation<Catalogue> = {
  [Kind in keyof Catalogue]: string | ((values: ValuesOf<Catalogue[Kind]>) => string);
};

/** What a message was made from: the kind of problem, and its values. Kinds can change with a release. */
export interface ProblemDetails {
  kind: string;
  [value: string]: unknown;
}

export function putInWords(
  {heading, cause, remedy, mapRemedy}: Wording<never>,
  values: object,
  audience: Audience
): string {
  return [heading, cause, audience === 'map' ? (mapRemedy ?? remedy) : remedy]
    .map(text => (typeof text === 'function' ? text(values as never, audience) : text))
    .filter(Boolean)
    .join(' ');
}

/** Gives the members that warnings and errors have in common. */
export function wordProblem<Code>(
  entry: Entry<Code, never>,
  problem: {kind: string}
): {code: Code; message: string; details: ProblemDetails} {
  // The copy is what a saved map would give back, and keeps no slice of the input alive.
  const details = JSON.parse(JSON.stringify(problem)) as ProblemDetails;
  return {code: entry.code, message: putInWords(entry, details, 'programmer'), details};
}
