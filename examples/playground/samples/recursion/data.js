export const assemblies = [
  { whole: 'bicycle', part: 'frame', quantity: 1 },
  { whole: 'bicycle', part: 'wheel', quantity: 2 },
  { whole: 'bicycle', part: 'pedal', quantity: 2 },
  { whole: 'wheel', part: 'spoke', quantity: 32 },
  { whole: 'wheel', part: 'hub', quantity: 1 },
  { whole: 'hub', part: 'bearing', quantity: 2 },
  { whole: 'pedal', part: 'bearing', quantity: 2 },
  { whole: 'bearing', part: 'ball', quantity: 9 },
];
