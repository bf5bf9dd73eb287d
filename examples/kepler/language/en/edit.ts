import {formatCount} from '../../ui/format.js';

export const edit = {
  hint: 'Choose a row or a warning to edit it.',
  text: (line: number) => `Text of row ${line}`,
  fields: {name: 'Name', fcode: 'Code', northing: 'North', easting: 'East', height: 'Height'},
  asText: 'Edit as text',
  inFields: 'Edit in fields',
  apply: 'Apply',
  applyAnyway: 'Apply anyway',
  switchOff: 'Switch off',
  switchOffAnyway: 'Switch off anyway',
  switchOn: 'Switch on',
  empty: 'Empty the row',
  changed: 'changed',
  changes: (count: number) => `${formatCount(count, 'row')} changed`,
  undo: (line: number) => `Undo in row ${line}`,
  download: 'Download the file',
  applyAndDownload: 'Apply and download',

  typed: 'What you typed here is not applied.',
  typedElsewhere: (count: number) => `Typing in ${formatCount(count, 'row')} is not applied.`,
  goTo: (line: number) => `Go to row ${line}`,
  leftOut: (lines: number[]) =>
    `What you typed in ${lines.length > 1 ? 'rows' : 'row'} ${new Intl.ListFormat('en-GB').format(lines.map(String))} is not applied. Until it is, the map, exports and comparisons lack it.`,
  applyTyping: 'Apply it',
  discardTyping: 'Discard it',
  discard: {
    remove: {title: 'Remove, and lose your changes?', confirm: 'Remove anyway'},
    undo: {title: 'Undo the replacement, and lose your changes?', confirm: 'Undo anyway'},
    reason: 'What you have changed or typed is kept only in this browser. Download it to keep it.',
    download: (label: string) => `Download ${label}`
  },

  // One or more of the texts below follow this one. `field` is one of `fields`.
  notApplied: (line: number) => `Row ${line} is not changed.`,
  notNumber: (field: string) => `${field} must be a number, such as 14.5.`,
  isTooLong: {
    name: 'The name is too long',
    fcode: 'The code is too long',
    northing: 'The northing is too long',
    easting: 'The easting is too long',
    height: 'The height is too long'
  },
  tooLong: (cause: string, text: string, length: number, width: number) =>
    `${cause}: ${length} characters in “${text}”, and the column holds ${width}. Shorten it.`,
  cannotBeBlank: (field: string, value: string) =>
    `${field} cannot be blank in this row: “${value}” would be read in its place. Fill in the field.`,
  noRoom: 'The value is too long for the room beside it. Shorten it, or edit the row as text.',
  noColumn: (field: string) => `${field} has no column in this file. Leave it blank.`,
  hasBlank: (field: string) =>
    `${field} cannot have a blank, since blanks separate this file’s fields. Use “_”.`,
  cannotHold: (letters: string[], encoding: string) =>
    `The file’s encoding (${encoding}) cannot hold ${letters.map(letter => `“${letter}”`).join(', ')}. Write it another way.`,
  misread: (field: string, value: string) =>
    `${field} would be read as ${value ? `“${value}”` : 'blank'}, which is not what the field says. Write it another way.`,
  unreadable: 'The row would no longer give a point. Check the coordinates.',
  changesOther: (line: number) =>
    `Row ${line} would be read differently after this change. Write it another way.`,
  noPoint: 'The row no longer has a point. Cancel, and edit it as text.',
  noRow: 'The file no longer has that row. Cancel what you typed.',
  notChanged: 'The file could not be opened with that change.',

  rounded: (field: string, text: string) =>
    `${field} would be rounded to ${text}, since the file has no more decimals.`,
  nameInUse: (name: string, line: number) =>
    `Row ${line} already has a point named “${name}”. An instrument may mix up the two.`,
  losesField:
    'The row would have one field fewer, since only blanks separate them. An instrument that counts fields would misread it.',
  becomesUtf8:
    'The file would become UTF-8, to hold that letter. An instrument may show it wrongly, or lose count of the columns.',
  leavesColumns:
    'The text leaves the file’s columns, so an instrument may misread it. Line it up with the other rows.',
  leavesCells: 'The text has more or fewer cells than the other rows. Check its separators.',
  otherMark: (usual: string) =>
    `The file’s decimal mark is “${usual}”, and this text has another. An instrument may misread it.`,
  movesInSaw: 'The point is in a saw or a wave, so the points after it would move to other lines.',
  rowChanged: 'The row has changed since you typed in it. Check that your change still applies.'
};
