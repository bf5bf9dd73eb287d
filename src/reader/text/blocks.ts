/** Names for the block numbers that the code refers to. A row starts with its block, as "05". */
export const BLOCK = {
  none: -1,
  comment: 0,
  header: 1,
  setUp: 2,
  position: 5,
  attribute: 8,
  programCode: 9,
  jobData: 11,
  attributeText: 12,
  distanceCorrection: 20
} as const;

const FIELD_BLOCKS = [2, 3, 4, 5, 50, 32, 33, 35, 42, 43, 45];

/** Whether a block's rows have a name, a code and numbers: positions, set-ups and sights. */
export function hasFields(block: number): boolean {
  return block === BLOCK.position || FIELD_BLOCKS.includes(block);
}

export function isFreeTextBlock(block: number): boolean {
  return block === BLOCK.comment || block === BLOCK.jobData || block === BLOCK.attributeText;
}

/** A row of block 31 or 41 names the GNSS station that the vectors below it start from. */
export function isStationNameBlock(block: number): boolean {
  return block === 31 || block === 41;
}
