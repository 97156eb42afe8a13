// Writes need a Database, so each run starts with a new one that holds these rows.
export const stock = [
  { sku: 'kettle', onHand: 4 },
  { sku: 'teapot', onHand: 12 },
];
