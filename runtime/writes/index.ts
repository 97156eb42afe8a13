export { applyBatch, applyBatches, applyClause } from './apply.js';
export { addDelete, addInsert, addUpdate, claimRow, newBatch } from './batch.js';
export { claimKeys, findConflict, reserveKeys } from './conflicts.js';
export { setConstraints } from './deferral.js';
export { lastIdentity } from './identity.js';
export { insertNow } from './insert.js';
export { completeRow, readRow, updatedRow } from './rows.js';
export { truncate } from './truncate.js';
export { fillGenerated, loadAfterSeeds, verifyRows } from './verify.js';
