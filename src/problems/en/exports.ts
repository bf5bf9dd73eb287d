// Writing other formats, merging and comparing.

export const EXPORT_PROBLEMS = {};
