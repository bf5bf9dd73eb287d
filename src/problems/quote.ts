const MAX_QUOTED_LENGTH = 60;

/** Shows a user's value in a message, on one short line. */
export function quote(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value !== null) return 'an object';
  if (typeof value !== 'string') return String(value);
  const shortened = value.slice(0, MAX_QUOTED_LENGTH).replace(/\p{Cc}/gu, ' ');
  return `"${shortened}${value.length > MAX_QUOTED_LENGTH ? '…' : ''}"`;
}
