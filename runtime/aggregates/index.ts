export { arrayAggregate, stringAggregate } from './collecting.js';
export { meanOfSums, unboundedMean } from './mean.js';
export { correlation, covariance, deviation, variance } from './moments.js';
export { mostFrequent, percentileAt, percentileBetween } from './ranked.js';
