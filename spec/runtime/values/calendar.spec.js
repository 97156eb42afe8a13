import { expect } from 'chai';
import { dateToDays, daysToDate, readDate, readTimestamp } from '../../../dist/runtime/values/index.js';

const [FIRST_DAY, LAST_DAY] = [-719162, 2932896];

describe('the calendar', function () {
  this.timeout(60_000);

  it('agrees with Date on every day from the year 1 to 9999', () => {
    const instant = new Date(0);
    const wrong = [];
    for (let days = FIRST_DAY; days <= LAST_DAY; days++) {
      instant.setTime(days * 86_400_000);
      const date = readDate(instant);
      if (date === 0 || daysToDate(days) !== date || dateToDays(date) !== days) wrong.push(days);
    }
    expect(wrong.slice(0, 5)).to.deep.equal([]);
  });

  it('has no day outside those years', () => {
    expect([FIRST_DAY - 1, LAST_DAY + 1, NaN].map(daysToDate)).to.deep.equal([0, 0, 0]);
  });

  const CHARACTERS = [...Array(128).keys(), 0x130, 0x660, 0xff10].map((code) => String.fromCharCode(code));
  const misspellings = (text) =>
    [...text].flatMap((_, i) => CHARACTERS.map((other) => text.slice(0, i) + other + text.slice(i + 1)));

  /** The instant, if the text is what toISOString() gives for it. */
  const strictly = (text) => (new Date(text).toJSON() === text && text >= '0001' ? new Date(text) : undefined);

  it('reads a date only if every character is right', () => {
    for (const text of ['2024-02-29', '0001-10-01', '1900-01-31'].flatMap(misspellings)) {
      expect(readDate(text), text).to.equal(readDate(strictly(`${text}T00:00:00.000Z`)));
    }
  });

  it('reads a timestamp only if every character is right', () => {
    for (const text of misspellings('2024-02-29T23:59:01.123Z')) {
      expect(readTimestamp(text) || undefined, text).to.equal(strictly(text.replace(' ', 'T'))?.getTime());
    }
  });
});
