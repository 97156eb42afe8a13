const sections = ['docs', 'blog', 'shop', 'account', 'search'];

export const pages = Array.from({ length: 1000 }, (_, id) => ({
  id,
  section: sections[Math.floor(id / 200)],
}));

export const requests = Array.from({ length: 500_000 }, () => ({
  pageId: Math.floor(Math.random() ** 2 * 1000),
  status: Math.random() < 0.02 ? 503 : 200,
  millis: -80 * Math.log(1 - Math.random()),
}));
