import { createRandom, scatter } from './random.js';

const DAY = 86_400_000;
const BATCH_ROWS = 10_000;
const SYLLABLES = 'an bel cor da el fin go har is jo ka lu mi na or pe qui ra so tu ul ve wen xa yo zi'.split(' ');
const GENRES = 'pop rock rap dance jazz folk soul metal country blues reggae classical'.split(' ');
const DEVICES = 'phone web speaker car tv watch'.split(' ');
const TIERS = 'free plus family student'.split(' ');
const DOMAINS = 'mail.example postbox.example webmail.example campus.example'.split(' ');
const COUPONS = 'welcome spring student friend comeback bundle'.split(' ');
const TAX_RATES = [0.2, 0.19, 0.075, 0.255, 0];

/** The rows of each table, where `size` is that of the largest. */
export function tableSizes(size) {
  const share = (divisor) => Math.ceil(size / divisor);
  return { artists: share(200), tracks: share(10), listeners: share(10), plays: size, payments: share(4) };
}

/** The tables of schema.sql as arrays of objects, with properties in the order of the columns. */
export function generateData({ size, seed }) {
  const { below, favour, fraction, pick, skewed, sometimes } = createRandom(seed);
  const sizes = tableSizes(size);
  const word = () => Array.from({ length: 2 + below(2) }, () => pick(SYLLABLES)).join('');
  const words = (count) => Array.from({ length: count }, word).join(' ');
  const instant = (year, days) => new Date(Date.UTC(year, 0) + Math.floor(days * DAY)).toISOString();
  const date = (year, days) => instant(year, below(days)).slice(0, 10);
  const trackCode = (index) => `tr-${scatter(index).toString(36).padStart(9, '0')}`;
  // Popular rows lie all over their table, not at its start.
  const popular = (count) => (skewed(count) * 1_000_003) % count;
  const cities = Array.from({ length: 300 }, word);

  const makers = {
    artists: (i) => ({ id: i + 1, name: words(2), genre: favour(GENRES) }),
    tracks: (i) => ({
      code: trackCode(i),
      artistId: popular(sizes.artists) + 1,
      title: words(1 + below(4)),
      duration: 90 + below(330),
      releasedOn: date(1995, 30 * 365),
      loudness: sometimes(0.9, -30 * fraction()),
    }),
    listeners: (i) => ({
      id: scatter(i),
      email: `${word()}.${word()}${i}@${favour(DOMAINS)}`,
      city: sometimes(0.85, favour(cities)),
      tier: favour(TIERS),
      joinedOn: date(2018, 7 * 365),
    }),
    plays: (i) => ({
      id: i + 1,
      listenerId: scatter(popular(sizes.listeners)),
      trackCode: trackCode(popular(sizes.tracks)),
      // Like a log: in order of time, but for entries that arrive up to a day late.
      playedAt: instant(2025, (364 * i) / size + fraction()),
      heard: 1 + below(300),
      device: favour(DEVICES),
      rating: sometimes(0.2, 1 + below(5)),
      latency: 5 - 45 * Math.log(1 - fraction()),
    }),
    payments: (i) => ({
      id: 7e12 + scatter(i),
      listenerId: scatter(popular(sizes.listeners)),
      amount: (99 + skewed(20_000)) / 100,
      taxRate: favour(TAX_RATES),
      paidOn: date(2025, 365),
      coupon: sometimes(0.15, favour(COUPONS)),
    }),
  };
  return Object.fromEntries(Object.entries(makers).map(([table, make]) => [table, parsedRows(sizes[table], make)]));
}

/** Rows pass through JSON, so that objects and strings lie in memory as those from a file or a server do. */
function parsedRows(count, make) {
  const rows = [];
  while (rows.length < count) {
    const batch = Array.from({ length: Math.min(BATCH_ROWS, count - rows.length) }, (_, i) => make(rows.length + i));
    rows.push(...JSON.parse(JSON.stringify(batch)));
  }
  return rows;
}
