const INSERTION_RUN = 16;

/** Room for at least half of the rows to sort. */
type Spare = Readonly<{ ranks: Float64Array; rows: Int32Array }>;

/** Sorts a stretch of `ranks` stably, moving `rows` with them. */
export function mergeSort(ranks: Float64Array, rows: Int32Array, from: number, to: number, spare: Spare): void {
  if (to - from <= INSERTION_RUN) return insertionSort(ranks, rows, from, to);
  const middle = (from + to) >> 1;
  mergeSort(ranks, rows, from, middle, spare);
  mergeSort(ranks, rows, middle, to, spare);
  if (ranks[middle - 1] <= ranks[middle]) return;
  const { ranks: leftRanks, rows: leftRows } = spare;
  const leftLength = middle - from;
  for (let i = 0; i < leftLength; i++) {
    leftRanks[i] = ranks[from + i];
    leftRows[i] = rows[from + i];
  }
  for (let left = 0, right = middle, place = from; left < leftLength; place++) {
    if (right < to && ranks[right] < leftRanks[left]) {
      ranks[place] = ranks[right];
      rows[place] = rows[right++];
    } else {
      ranks[place] = leftRanks[left];
      rows[place] = leftRows[left++];
    }
  }
}

function insertionSort(ranks: Float64Array, rows: Int32Array, from: number, to: number): void {
  for (let i = from + 1; i < to; i++) {
    const rank = ranks[i];
    const row = rows[i];
    let place = i;
    for (; place > from && ranks[place - 1] > rank; place--) {
      ranks[place] = ranks[place - 1];
      rows[place] = rows[place - 1];
    }
    ranks[place] = rank;
    rows[place] = row;
  }
}
