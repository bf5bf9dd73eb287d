// Rows that cannot be read as they stand.

export const ROW_PROBLEMS = {};
