const { stderr } = process;

/** Says what is being measured: in place on a terminal, and else a line at a time. */
export function showProgress(text) {
  if (!stderr.isTTY) return void stderr.write(`${text}\n`);
  clearProgress();
  stderr.write(text.slice(0, (stderr.columns || 80) - 1));
}

export function clearProgress() {
  if (!stderr.isTTY) return;
  stderr.cursorTo(0);
  stderr.clearLine(0);
}
