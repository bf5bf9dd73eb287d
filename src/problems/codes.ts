// The codes that programs test for. Several kinds of problem can share one.

export type KOFErrorCode =
  | 'not-kof'
  | 'crs-unknown'
  | 'crs-unsupported'
  | 'bad-row'
  | 'bad-option'
  | 'too-large'
  | 'cannot-write';

export type KOFWarningCode =
  | 'bad-row'
  | 'doubtful-row'
  | 'unsupported-block'
  | 'unsupported-code'
  | 'stray-attribute'
  | 'no-features'
  | 'mixed-encoding'
  | 'damaged-text'
  | 'crs-inferred'
  | 'crs-conflict'
  | 'outside-crs-area'
  | 'datum-unknown'
  | 'axes-swapped'
  | 'outlier'
  | 'suspect-height'
  | 'station-unsolved'
  | 'observation-misfit'
  | 'observations-capped'
  | 'curves-coarsened'
  | 'unclosed-line'
  | 'stray-end'
  | 'too-few-vertices'
  | 'partial-heights'
  | 'radius-too-small';

export type KOFWriterWarningCode =
  | 'text-too-long'
  | 'text-changed'
  | 'ambiguous-encoding'
  | 'number-rounded'
  | 'row-too-long'
  | 'geometry-edited'
  | 'attribute-dropped'
  | 'hole-dropped'
  | 'bad-geometry'
  | 'mixed-heights'
  | 'merged-tables'
  | 'crs-not-named'
  | 'outside-crs-area';
