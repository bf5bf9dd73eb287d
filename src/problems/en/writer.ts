// What KOF cannot hold.

export const WRITER_PROBLEMS = {};
