// For each cue: what its example means, as name|code|numbers, and the rows that stand above it.

const NUMBERED_NAMES = [
  '05 KUM 1 6541300.500 312010.250 14.250',
  '05 KUM 2 8751 6541305.500 312012.250 15.750',
  '05 P3 6541307.500 312014.250 15.500'
];
/** Makes a name with a blank a possible second reading. */
const BLANK_IN_NAME = '05 P657 (0) 7002 6541308.500 312015.250 15.250';
const WITHOUT_HEIGHTS = ['05 P1 7002 6541300.500 312010.250', '05 P2 7002 6541305.500 312012.250'];
const WITH_CODES = [
  '05 P1 7002 6541300.500 312010.250 14.250',
  '05 P2 7002 6541305.500 312012.250 15.750',
  '05 P3 8751 6541307.500 312014.250 15.500'
];
const LOCAL = [
  '05 P1 7002 1000.500 2010.250 14.250',
  '05 P2 7002 1005.500 2012.250 15.750',
  '05 P3 8751 1007.500 2014.250 15.500'
];
const BLANK_LEAVES_GAP = [
  '05 P1 7002 6541300.500 312010.250 14.250',
  '05 P2  6541305.500 312012.250 15.750',
  '05 P3 8751 6541307.500 312014.250 15.500'
];
const MIXED = [
  '05 P1 7002 6541300.500 312010.250 14.250',
  '05 P2 6541305.500 312012.250',
  '05 P3 8751 6541307.500 312014.250 15.500',
  '05 P4 6541309.500 312016.250 15.250'
];
const WITH_CALC_CODES = [
  '05 P1 7002 6541300.5 312010.25 14.25 12',
  '05 P2 7002 6541305.5 312012.25 15.7 12',
  '05 P3 7002 6541307.5 312014.25 15.5 12'
];
const IN_COLUMNS = [
  ' 05 P1         7002      6541300.500  312015.750   14.500',
  ' 05 P2                   6541305.500  312015.750   14.500',
  ' 05 P3         8751      6541307.500  312015.750   14.500'
];

export const CASES = {
  'digits are seldom grouped by blanks': {
    fields: 'P9|12|121.045|161.918|16.266',
    among: NUMBERED_NAMES
  },
  'padding before a group of digits shows that it is no code': {
    fields: 'TS 22501|KANT VEI|386528.031|248.852|135.26',
    among: WITHOUT_HEIGHTS
  },
  'a set-up has an instrument height, and no other number': {fields: 'S|10||||1.55'},
  'a number is within the usual range of its field': {
    fields: 'P9|7002|5010|4020',
    hasWarning: true
  },
  'a number is not many times the most that its field holds': {fields: 'KUM 1|1000|91370|-41320'},
  'a number has no leading zeros': {fields: 'P9|07|120|60'},
  'a writer that keeps the zeros of one number gives every number its decimals': {
    fields: 'P9|1000|1020|983'
  },
  'a coordinate is seldom whole': {fields: 'P9|1000|1022.443|775.582', hasWarning: true},
  'a direction, an instrument height or a GNSS coordinate is seldom whole': {
    fields: 'P9|101|50.1234',
    among: NUMBERED_NAMES
  },
  'most rows end with their numbers': {fields: 'P9|7002|6541310|312015|14'},
  'a calculation code is one of the usual, and ends its row': {fields: 'P9|7002|6541310|312015|14'},
  'a remark does not start with numbers': {fields: 'P9|7002|6541310|312015|140', among: WITH_CODES},
  'a remark does not start with numbers that have decimals': {
    fields: '07-181|8250|486887.176|449.948|-14.812'
  },
  'a whole number close behind a name, with padding after it, is the end of that name': {
    fields: 'Kum nord 1|1|346672.294|-766.632',
    among: WITHOUT_HEIGHTS
  },
  'a position lies near the others': {fields: '9||1010|2015|15', among: LOCAL},
  'outside UTM and NTM, the coordinates are of like size': {
    fields: 'P9|8751|110|211',
    hasWarning: true
  },
  'outside UTM and NTM, the coordinates have equally many decimals': {
    fields: 'P9|8250|292558.263|-1150.606'
  },
  'a row has a height as often as the other rows do': {
    fields: 'P9|7002|6541310.125|312015.75|12',
    among: WITH_CODES
  },
  'a number past where the height belongs is no height': {fields: 'P9|7002|6541310.125|312015.75'},
  'a height is near the other heights': {
    fields: 'P9|7002|6541310.125|312015.75',
    among: BLANK_LEAVES_GAP
  },
  'one or two digits that agree with no other height are seldom a height': {
    fields: 'P9|7002|6541310.125|312015.75',
    hasWarning: true
  },
  'a usual calculation code that agrees with no height is seldom a height': {
    fields: 'P9|7002|6541310.125|312015.75',
    hasWarning: true
  },
  'where all numbers have their decimals, one or two digits are no height': {
    fields: 'P9|7002|6541310.125|312015.75',
    among: WITH_CODES
  },
  'a row has a calculation code when the other rows do': {
    fields: 'P9|7002|6541310.5|312015.75',
    among: WITH_CALC_CODES,
    hasWarning: true
  },
  'a row has a name or a code': {fields: '1009||1010|2015'},
  'a row with a code has a name': {
    fields: 'P9||6541310.125|312015.75|14.5',
    among: BLANK_LEAVES_GAP
  },
  'a row lacks a code as often as the other rows do': {
    fields: 'P9|KUM|6541310.125|312015.75|14.5',
    among: NUMBERED_NAMES
  },
  'a file has few codes, so a new one is unlikely': {
    fields: 'P657 (0)||6541310.125|312015.75|14.5',
    among: NUMBERED_NAMES
  },
  'a name does not end in a known code': {
    fields: 'KUM|7002|6541310.125|312015.75|14.5',
    among: [...MIXED, BLANK_IN_NAME]
  },
  'a name is no known code': {fields: '|7002|6541310.125|312015.75|14.5', among: BLANK_LEAVES_GAP},
  'where all rows have two words before their numbers, the second is the code': {
    fields: 'SLUK|VK|6541310.125|312015.75|14.5',
    among: ['05 P657 (0) 6541308.500 312015.250 15.250']
  },
  'a code has no decimals': {fields: 'P9||47.848|53.82|18.929', among: WITHOUT_HEIGHTS},
  'a name seldom has decimals': {fields: '||78.5|92.5|6.5', among: IN_COLUMNS},
  'only the first word of a name can have decimals': {fields: 'SLUK||-37|25|1173', among: MIXED},
  'a large number with decimals is a coordinate': {fields: '07-181||753309.44|2551.263|1169.76'},
  'a code does not start with a bracket': {
    fields: 'P657 (0)||6541310.125|312015.75',
    among: NUMBERED_NAMES
  },
  'a word that several names start with is no whole name': {
    fields: 'KUM 3||6541310.125|312015.75|14.5',
    among: NUMBERED_NAMES,
    hasWarning: true
  },
  'a single letter is seldom a code': {
    fields: '102 A|7002|6878238.018|512698.463',
    among: ['05 1  6878251.932 512720.096']
  },
  'a code seldom has a blank': {fields: 'KUM 12|8250|6541310.125|312015.75'},
  'a code with a blank is all letters': {fields: 'KUM 12|8250|6541310.125|312015.75'},
  'most names have no blank': {fields: 'KUM 12|8250|6541310.125|312015.75'},
  'a blank in a name mostly follows letters': {fields: 'påle 1|10|6798217.112|-21947.387'},
  'after its number, a name has only a letter, a bracket or a lower-case word': {
    fields: 'P9|KANT VEI|6541310.125|312015.75'
  },
  'where tabs and blanks are mixed, the word after a numbered name is the code': {
    fields: 'K2|SLUK|6541310.125|312015.75|14.5',
    among: [
      '05\tK1\tKUM\t6541300.500\t312010.250\t14.250',
      '05   K3   KUM   6541305.500 312012.250  15.750'
    ]
  },
  'no name or code has two blanks in a row': {
    fields: 'KUM|8250|6541310.125|312015.75',
    among: NUMBERED_NAMES
  },
  'no name or code has padding inside it': {fields: '1001|5|4995|968'},
  'among even gaps, a wider one before the numbers is a blank code': {
    fields: '101 A||6541310.125|312015.75|14.5'
  },
  'where a blank field leaves its gap, a row without that gap has a code': {
    fields: 'Bolt|8250|6541310.125|312015.75|14.5',
    among: [...BLANK_LEAVES_GAP, BLANK_IN_NAME]
  },
  'among even gaps, a wider one at the start is a blank name': {
    fields: '|8250|6541310.125|312015.75|14.5',
    among: WITH_CODES
  },
  'where fields have tabs or two blanks between them, one blank separates none': {
    fields: '101 A||6541310.125|312015.75|14.5'
  },
  'in a padded row, a short name has padding behind it': {fields: '101 A||1016.175|1991.208'},
  'a long name may run into a blank code column': {
    fields: 'Hjørne garasje 2||606152.347|-4418.882',
    among: [
      ' 05 P6                                605928.6550       -55.2030',
      ' 05 BRØNN-7                           601496.4780     -3550.3980',
      ' 05 påle 8                            602931.1820     -2878.1710',
      ' 05 P9                                604609.4930     -4374.9380',
      ' 05 Hjørne garasje 12                  601314.8080     -2982.7560'
    ]
  },
  'a long name may push a blank code column along': {
    fields: 'Hjørne garasje 1||6541310.125|312015.75|14.5'
  },
  'a first word in the code column is the code': {fields: '|07|6541310.125|312015.75'},
  'a first word near the code column may be the code': {
    fields: '|7002|6541310.125|312015.75',
    among: WITH_CODES
  },
  'a name meets its code only where the columns do': {
    fields: 'SLUK|TERRENG1|2011973.845|129401.826|1173.745',
    among: ['05 P657 (0) 2011970.845  129400.826 1173.245']
  },
  'what starts in the code column is the code': {
    fields: 'Sandfang_01|8250|6541310.125|312015.75|14.5',
    hasWarning: true
  },
  'a code that is pushed along keeps its distance to the numbers': {
    fields: 'Hjørne garasje 1|KANT VEI|6541310.125|312015.75|14.5'
  },
  'a long name may push its code, and leave the numbers where they are': {
    fields: 'GRENSEMERKE-1|6001|6541310.125|312015.75|14.5'
  }
};
