import {NGO_NUMERALS, type CrsFamily, type Datum} from '../systems/catalogue.js';
import type {HeightDatum} from '../systems/epsg-codes.js';
import {classifyWord, normalizeSpelling, TOKEN, type WordKind} from './vocabulary.js';

/** What is said of a system, which may be less than its whole name. */
export interface Traits {
  datum?: Datum;
  family?: CrsFamily;
  zone?: number;
}

/**
 * How a system is spoken of: plainly, as what the data ended up in, as where it came from, as what
 * it is not in, or in passing.
 */
export type Role = 'stated' | 'result' | 'source' | 'denied' | 'aside';

/** One system's name in a text. */
export interface Phrase extends Traits {
  role: Role;
  epsg?: number;
  sosi?: number;
  foreign?: string;
  height?: HeightDatum;
  /** The letter after a zone's number. */
  band?: string;
  /** It follows "to" or an arrow. */
  isConverted?: boolean;
  /** It is said of heights or of GNSS. */
  isOffTopic?: boolean;
  /** It is said with "probably", or a question mark. */
  isHedged?: boolean;
  /** How many unknown words come before its datum, and before its zone. */
  datumAt?: number;
  zoneAt?: number;
}

type Term = Omit<Phrase, 'role'>;

/** The role that a word gives to a name right after it, and to one later in its clause. */
const CUES: Partial<Record<WordKind, [next: Role, later?: Role]>> = {
  from: ['source'],
  formerly: ['source', 'source'],
  old: ['aside'],
  to: ['result'],
  now: ['result', 'result'],
  delivered: ['result', 'result'],
  not: ['denied', 'aside'],
  without: ['denied'],
  wish: ['aside', 'aside'],
  wanted: ['aside', 'aside']
};

/** Some programs repeat their comments for every point. */
const remembered = new Map<string, Phrase[]>();
const MAX_REMEMBERED = 16;

const DATUM_GROUPS = ['ED50', 'EUREF89', 'WGS84'] as const;

/** Finds the names of systems in a text, and the role that the words around give to each. */
export function readPhrases(text: string): readonly Phrase[] {
  if (remembered.size >= MAX_REMEMBERED) remembered.clear();
  const phrases = remembered.get(text) ?? parseText(text);
  remembered.set(text, phrases);
  return phrases;
}

function parseText(text: string): Phrase[] {
  const reader = new PhraseReader();
  const words = normalizeSpelling(text);
  for (const match of words.matchAll(TOKEN)) {
    const end = match.index + match[0].length;
    reader.read(match[0], match.groups ?? {}, words.slice(end, end + 5));
  }
  return reader.finish();
}

class PhraseReader {
  private readonly phrases: Phrase[] = [];
  /** For a name that comes next, and for one that comes after other words. */
  private role: Role = 'stated';
  private laterRole: Role = 'stated';
  private roleOutsideBrackets: Role = 'stated';
  private isOffTopic = false;
  private isHedged = false;
  /** The clause has a verb such as "converted", so its "from" and "to" are about systems. */
  private isConverting = false;
  /** The latest word that gave a role, until a name takes it. */
  private cue: WordKind | null = null;
  /** The phrase that a datum or a zone may still be added to. */
  private open: Phrase | null = null;
  /** The phrase before, while only cues and small words have followed it. */
  private adjacent: Phrase | null = null;
  private isUseSpokenOf = false;
  private unknownWords = 0;
  /** As in "ED50 (gammelt)". They count only if the text names something else too. */
  private readonly afterthoughts: [Phrase, Role][] = [];
  private previous: 'term' | 'comma' | 'bracket' | 'word' = 'word';

  read(token: string, groups: Record<string, string | undefined>, after: string): void {
    const term = this.readTerm(groups, after);
    const isCommaAfterTerm = token === ',' && this.previous === 'term';
    if (term) this.addTerm(term, after);
    else if (token === '(') this.roleOutsideBrackets = this.role;
    else if (token === ')') this.endClause(this.roleOutsideBrackets, this.laterRole);
    else this.readWord(classifyWord(token));
    if (!term && !isCommaAfterTerm && (token === ',' || this.previous === 'comma'))
      this.open = null;
    this.previous = term ? 'term' : isCommaAfterTerm ? 'comma' : token === '(' ? 'bracket' : 'word';
  }

  finish(): Phrase[] {
    this.endClause();
    if (this.phrases.filter(({height}) => !height).length > 1) {
      for (const [phrase, role] of this.afterthoughts) phrase.role = role;
    }
    return this.phrases;
  }

  private endClause(role: Role = 'stated', laterRole: Role = role): void {
    this.applyCueBackwards();
    this.role = role;
    this.laterRole = laterRole;
    this.cue = this.adjacent = null;
    this.isOffTopic = this.isHedged = this.isConverting = false;
  }

  /** A cue that no name took is about the name before it: "ED50 er ikke brukt". */
  private applyCueBackwards(): void {
    const {adjacent, cue, role} = this;
    if (!adjacent || !cue || cue === 'to' || cue === 'from') return;
    if (cue === 'otherTopic') adjacent.isOffTopic = true;
    else if (cue === 'maybe') adjacent.isHedged = true;
    else if (cue === 'old' || cue === 'formerly') this.afterthoughts.push([adjacent, role]);
    else adjacent.role = role;
  }

  private readTerm(groups: Record<string, string | undefined>, after: string): Term | null {
    const {epsg, sosi, height, foreign, family, year, zoneWord, zone, band} = groups;
    if (epsg) return {epsg: Number(epsg)};
    if (sosi) return {sosi: Number(sosi)};
    if (height) return {height: height === '2000' ? 'NN2000' : 'NN1954'};
    if (foreign) return {foreign};
    if (year) return {datum: 'NGO1948'};
    if (family) return {family: family.toLowerCase() as CrsFamily};
    const datum = DATUM_GROUPS.find(name => groups[name]);
    if (datum) return {datum, datumAt: this.unknownWords};
    if (!zone) return null;
    // A bare number is a zone right after "UTM", or when it ends a name such as "ED50 32N".
    const {open} = this;
    const canEnd = open && !open.zone && (open.family || band || endsClause(after));
    if (!zoneWord && !(canEnd && this.previous === 'term')) return null;
    return {zone: Number(zone) || NGO_NUMERALS.indexOf(zone) + 1, band, zoneAt: this.unknownWords};
  }

  private addTerm(term: Term, after: string): void {
    let phrase = this.open;
    // "Fra UTM32, ED50" goes on with one name, and "fra UTM32, ED50 UTM33" starts another.
    // So does "UTM32 (ED50 er ikke brukt)".
    const goesOn =
      this.previous === 'comma' || (this.previous === 'bracket' && term.datum)
        ? phrase?.role !== 'denied' && (term.zone || endsClause(after))
        : phrase?.role === this.role && !(phrase.zone && /^ [UN]TM/.test(after));
    if (phrase && goesOn && canJoin(phrase, term)) {
      // "EUREF89 (WGS84)" is EUREF89.
      Object.assign(phrase, term, phrase.datum === 'EUREF89' && {datum: phrase.datum});
    } else {
      const {role, isOffTopic} = this;
      phrase = {...term, role, isConverted: this.cue === 'to', isOffTopic};
      this.phrases.push(phrase);
    }
    phrase.isHedged ||= this.isHedged;
    if (term.height) this.isOffTopic = false;
    else this.open = phrase;
    this.adjacent = phrase;
    this.cue = null;
    this.isUseSpokenOf = false;
  }

  private readWord(kind: WordKind | null): void {
    if (!kind) this.unknownWords++;
    const roles = kind && CUES[kind];
    if (roles) return this.readCue(kind, ...roles);
    switch (kind) {
      case 'stop':
        return this.endClause();
      case 'filler':
        return;
      case 'use':
        this.isUseSpokenOf = true;
        return;
      case 'maybe':
        this.isHedged = true;
        this.cue ??= kind;
        return;
      case 'ownTopic':
        this.isOffTopic = false;
        return;
      case 'is':
        // In "fra ED50 og er i UTM33" the verb starts a new statement.
        if (this.adjacent && !this.cue && this.role !== 'result') {
          this.role = this.laterRole = 'stated';
        }
        return;
    }
    const isSettled = this.cue === 'wanted' || (this.cue === 'not' && this.isUseSpokenOf);
    if (isSettled) this.applyCueBackwards();
    this.isConverting ||= kind === 'convert';
    this.role = this.laterRole;
    if (this.role === 'stated') this.cue = null;
    if (kind !== 'otherTopic' || this.cue) this.adjacent = null;
    if (kind !== 'otherTopic') return;
    this.isOffTopic = true;
    this.cue ??= kind;
    this.open = null;
  }

  private readCue(kind: WordKind, role: Role, laterRole: Role = this.laterRole): void {
    // The first cue wins in "ikke levert i ED50", "skal til NTM10" and "tidligere levert i ED50".
    const isUnreal = this.laterRole === 'aside' && (this.cue !== null || kind === 'to');
    if (isUnreal && role !== 'denied') {
      // What the data is yet to be converted to is not even a hint.
      if (kind === 'to' && this.role === 'aside') this.role = 'source';
      return;
    }
    if (kind === 'delivered' && this.cue && this.role !== 'stated') return;
    this.role = role;
    this.laterRole = this.isConverting && (kind === 'from' || kind === 'to') ? role : laterRole;
    this.cue = kind;
    this.open = null;
  }
}

function endsClause(after: string): boolean {
  return !/^ [A-Z\d]/.test(after);
}

/** A name has at most one datum, one kind of grid and one zone. A code is a name by itself. */
function canJoin(phrase: Phrase, term: Term): boolean {
  if (phrase.epsg || phrase.sosi || phrase.height) return false;
  if (term.datum && phrase.datum) {
    return [term, phrase].every(({datum}) => datum === 'EUREF89' || datum === 'WGS84');
  }
  if (term.family) return !phrase.family || (phrase.family === term.family && !phrase.zone);
  if (term.foreign) return !phrase.foreign && !phrase.zone;
  return term.zone ? !phrase.zone : Boolean(term.datum);
}
