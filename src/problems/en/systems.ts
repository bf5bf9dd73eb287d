// Coordinate systems, and the choice of one.

export const SYSTEM_PROBLEMS = {};
