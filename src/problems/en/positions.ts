// Rows that can be read, but have no place or a doubtful one.

export const POSITION_PROBLEMS = {};
