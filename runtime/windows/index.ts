export { accumulateFrames, foldFrames } from './frame-aggregates.js';
export { limitOutOfRange, windowFrames } from './frames.js';
export { windowLayout } from './layout.js';
export { windowFirstValue, windowLag, windowLastValue, windowLead, windowNthValue } from './navigation.js';
export {
  windowCumeDist,
  windowDenseRank,
  windowNtile,
  windowPercentRank,
  windowRank,
  windowRowNumber,
} from './ranking.js';
