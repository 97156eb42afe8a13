export function formatCount(count: number): string {
  return count.toLocaleString('en-US', {
    notation: count >= 1e15 ? 'scientific' : count >= 1e7 ? 'compact' : 'standard',
  });
}

export function formatRows(count: number): string {
  return `${formatCount(count)} ${count === 1 ? 'row' : 'rows'}`;
}

export function formatTime(ms: number): string {
  return `${ms.toLocaleString('en-US', { maximumSignificantDigits: 2 })} ms`;
}
