export function count(value) {
  return Math.round(value).toLocaleString('en-US');
}

/** About three significant digits, or a dash for what could not be measured. */
export function figure(value) {
  if (!Number.isFinite(value)) return '–';
  return value >= 100 ? count(value) : value.toFixed(value >= 10 ? 1 : 2);
}
