import type {lists as english} from '../en/lists.js';

export const lists: typeof english = {
  columns: 'Kolonner',
  properties: 'Egenskaper',
  fields: {name: 'Punktnavn', northing: 'Nord', easting: 'Øst', height: 'Høyde', fcode: 'Temakode'},
  column: number => `Kolonne ${number}`,
  none: 'Ingen',
  z: 'Fra geometrien',
  kept: 'Også med',
  keptWhere: 'De vises når du klikker på et punkt, og eksporteres til CSV og GeoJSON.',
  change: 'Endre',
  choose: 'Velg kolonner',
  dialogTitle: label => `Velg kolonner i ${label}`,
  chooseAxes: 'Velg nord og øst, så vises de første punktene her.',
  noPoints: 'Disse kolonnene gir ingen punkter. Nord og øst må inneholde tall.',
  preview: 'De første punktene, slik de blir lest',
  use: 'Les slik',
  pasted: 'Innlimt',
  inDegrees: 'Antatt, siden filen har grader og ikke oppgir noe system.',
  otherData: 'Andre data',
  noSurvey: 'tegnet av kepler.gl, og ikke som en måling. Se Lag og filtre.',
  notDrawn:
    'ikke tegnet, siden ingen lag har posisjoner fra filen. Lagre den som CSV med kolonner for nord og øst, eller legg til et lag under Lag og filtre.'
};
