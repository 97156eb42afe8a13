export const recipes = [
  {
    title: 'Pancakes',
    timing: { prepare: 10, cook: 15 },
    ingredients: [
      { item: 'flour', grams: 200 },
      { item: 'milk', grams: 400 },
      { item: 'butter', grams: 30 },
    ],
  },
  {
    title: 'Shortbread',
    timing: { prepare: 15, cook: 20 },
    ingredients: [
      { item: 'flour', grams: 180 },
      { item: 'butter', grams: 120 },
      { item: 'sugar', grams: 60 },
    ],
  },
  {
    title: 'Rice pudding',
    timing: { prepare: 5, cook: 45 },
    ingredients: [
      { item: 'rice', grams: 100 },
      { item: 'milk', grams: 700 },
      { item: 'sugar', grams: 50 },
    ],
  },
];
