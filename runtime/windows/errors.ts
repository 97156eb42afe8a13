import { SqlError } from '../sql-error.js';

export function nullFrameOffset(): SqlError {
  return new SqlError('22004', 'The offset of a window frame must not be NULL.');
}

export function badRowNumber(): SqlError {
  return new SqlError('22016', 'NTH_VALUE counts rows from 1.');
}

export function tooFewTiles(): SqlError {
  return new SqlError('22014', 'NTILE needs at least one tile.');
}
