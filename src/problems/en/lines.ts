// Lines, polygons and curves.
import {quote} from '../quote.js';
import {error, warning} from './entries.js';

type Named = {name: string};

const MISSING_ROW = 'Check for a missing row.';

export const LINE_PROBLEMS = {
  'stray-end': warning<{lineCode: number}>('stray-end', {
    cause: ({lineCode}) => `Code ${lineCode} ends a line, but none is open.`,
    remedy: 'Check for a missing 09 91 above it.'
  }),
  'unclosed-line': warning('unclosed-line', {
    cause: 'This line has no end code, and runs to the end of its file.',
    remedy: 'End it with 09 99.'
  }),
  'saw-row-switched-off': warning<Named>('doubtful-row', {
    cause: ({name}) =>
      `Later rows may be on the wrong lines: ${quote(name)} is switched off, so it takes no turn in its saw or wave.`,
    remedy:
      'Check the lines. If they cross, switch the row on, or put a corrected row of that name below it.'
  }),
  'smoothing-not-done': warning<{lineCode: number}>('unsupported-code', {
    cause: ({lineCode}) =>
      `Smoothing (code ${lineCode}) is not done, so the line runs straight between its points.`,
    remedy: 'Start it with 09 92 for a smooth curve.'
  }),
  'unknown-program-code': warning<{lineCode: number}>('unsupported-code', {
    cause: ({lineCode}) => `Program code ${lineCode} is not known and has no effect.`,
    remedy: 'Lines start with 91 and end with 99.'
  }),
  'text-without-feature': warning('stray-attribute', {
    cause: 'Attribute left out: no feature follows it.',
    remedy: 'Move it above its point or line.'
  }),
  'text-at-line-end': warning('stray-attribute', {
    cause: 'Text left out: the line ends below it, with no vertex to describe.',
    remedy: 'Move the 12 row above its vertex, or below the end of the line.'
  }),
  'line-too-short': warning<Named>('too-few-vertices', {
    cause: ({name}) => `A line needs two vertices, so ${quote(name)} is drawn as a point.`,
    remedy: MISSING_ROW
  }),
  'polygon-too-short': warning<Named>('too-few-vertices', {
    cause: ({name}) =>
      `A polygon needs three vertices, so the one from ${quote(name)} is drawn as a line.`,
    remedy: MISSING_ROW
  }),
  'arc-too-short': warning<Named>('too-few-vertices', {
    cause: ({name}) =>
      `An arc needs three vertices, so the one from ${quote(name)} is drawn straight.`,
    remedy: MISSING_ROW
  }),
  'curve-coarsened': warning<Named>('curves-coarsened', {
    cause: ({name}) =>
      `A curve is drawn coarser than 1 cm, the one from ${quote(name)}: the file's curves ask for too many positions. Its measured points are exact.`,
    remedy: 'Check them, or split the file.'
  }),
  'radius-too-small': warning<Named & {radius: number}>('radius-too-small', {
    cause: ({name, radius}) =>
      `Radius ${radius} is too small to reach ${quote(name)} from the point before, so the segment is drawn straight.`,
    remedy: 'Check the radius.'
  }),
  'vertex-without-height': warning<Named>('partial-heights', {
    cause: ({name}) =>
      `A vertex has no height (${quote(name)}), so its whole line is drawn without heights.`,
    remedy: 'Add one, or set kof.missingHeight.',
    mapRemedy: 'Add the height to the file.'
  }),
  'line-too-long': error<{line: number; limit: number}>('too-large', {
    cause: ({line, limit}) =>
      `A line has too many vertices, from line ${line} of the file. The limit is ${limit}, less with attributes or with each vertex as a point.`,
    remedy: 'Check for a missing 09 99, or split it.'
  })
};
