// A database as plain arrays. Each operation is a statement, and the same change made to the arrays without any check.
// The statement must succeed exactly when the arrays come out valid.
import fc from 'fast-check';

export const schema = `
  CREATE TABLE teams (id INTEGER PRIMARY KEY, seats INTEGER NOT NULL CHECK (seats < 9), code INTEGER UNIQUE);
  CREATE TABLE people (
    id INTEGER PRIMARY KEY,
    team INTEGER REFERENCES teams ON DELETE CASCADE ON UPDATE CASCADE,
    boss INTEGER REFERENCES people ON DELETE SET NULL,
    rank GENERATED ALWAYS AS (COALESCE(team, 0) + COALESCE(boss, 0)));
  CREATE INDEX byRank ON people (rank);
  CREATE TABLE badges (id INTEGER PRIMARY KEY, person INTEGER REFERENCES people);
  CREATE TABLE leavers (person INTEGER CHECK (person <> 7));
  CREATE TRIGGER leaving AFTER DELETE ON people REFERENCING OLD AS gone FOR EACH ROW
    INSERT INTO leavers VALUES (gone.id);`;

export const empty = { teams: [], people: [], badges: [], leavers: [] };

const key = fc.integer({ min: 0, max: 7 });
const optional = fc.option(key, { freq: 2 });
const step = fc.integer({ min: -2, max: 2 });
const within = (value, low, high) => value >= Math.min(low, high) && value <= Math.max(low, high);
const RANGE =
  'BETWEEN LEAST(CAST(? AS INTEGER), CAST(? AS INTEGER)) AND GREATEST(CAST(? AS INTEGER), CAST(? AS INTEGER))';
const range = fc.tuple(key, key).map(([low, high]) => [low, high, low, high]);

function removePeople(state, isGone) {
  const gone = state.people.filter(isGone).map(({ id }) => id);
  state.people = state.people.filter(({ id }) => !gone.includes(id));
  for (const person of state.people) if (gone.includes(person.boss)) person.boss = null;
  for (const person of gone) state.leavers.push({ person });
}

export const operations = {
  addTeams: {
    sql: 'INSERT INTO teams VALUES (?, ?, ?), (?, 1, NULL)',
    params: fc.tuple(key, fc.option(fc.nat(9), { freq: 9 }), optional, key),
    apply: (state, [id, seats, code, other]) =>
      state.teams.push({ id, seats, code }, { id: other, seats: 1, code: null }),
  },
  upsertTeam: {
    sql: 'INSERT INTO teams VALUES (?, 2, ?) ON CONFLICT (id) DO UPDATE SET seats = seats + excluded.seats',
    params: fc.tuple(key, optional),
    apply(state, [id, code]) {
      const team = state.teams.find((one) => one.id === id);
      if (team) team.seats += 2;
      else state.teams.push({ id, seats: 2, code });
    },
  },
  addPerson: {
    sql: 'INSERT INTO people (id, team, boss) VALUES (?, ?, ?)',
    params: fc.tuple(key, optional, optional),
    apply: (state, [id, team, boss]) => state.people.push({ id, team, boss }),
  },
  staffTeams: {
    sql: `MERGE INTO people p USING teams t ON p.id = t.id
      WHEN MATCHED AND t.seats > ? THEN UPDATE SET team = t.id
      WHEN NOT MATCHED THEN INSERT (id, team, boss) VALUES (t.id, t.id, t.code)`,
    params: fc.tuple(key),
    apply(state, [seats]) {
      for (const team of state.teams) {
        const person = state.people.find(({ id }) => id === team.id);
        if (!person) state.people.push({ id: team.id, team: team.id, boss: team.code });
        else if (team.seats > seats) person.team = team.id;
      }
    },
  },
  addBadge: {
    sql: 'INSERT INTO badges VALUES (?, ?)',
    params: fc.tuple(key, optional),
    apply: (state, [id, person]) => state.badges.push({ id, person }),
  },
  renumberTeams: {
    sql: `UPDATE teams SET id = id + ? WHERE id ${RANGE}`,
    params: fc.tuple(step, range).map((parts) => parts.flat()),
    apply(state, [by, low, high]) {
      for (const team of state.teams) if (within(team.id, low, high)) team.id += by;
      for (const person of state.people) if (person.team !== null && within(person.team, low, high)) person.team += by;
    },
  },
  renumberPeople: {
    sql: `UPDATE people SET id = id + ? WHERE id ${RANGE}`,
    params: fc.tuple(step, range).map((parts) => parts.flat()),
    apply(state, [by, low, high]) {
      for (const person of state.people) if (within(person.id, low, high)) person.id += by;
    },
  },
  growTeams: {
    sql: 'UPDATE teams SET seats = seats + 1, code = code + ? WHERE seats > ?',
    params: fc.tuple(step, key),
    apply(state, [by, seats]) {
      for (const team of state.teams.filter((one) => one.seats > seats)) {
        Object.assign(team, { seats: team.seats + 1, code: team.code === null ? null : team.code + by });
      }
    },
  },
  removeTeams: {
    sql: `DELETE FROM teams WHERE id ${RANGE}`,
    params: range,
    apply(state, [low, high]) {
      state.teams = state.teams.filter(({ id }) => !within(id, low, high));
      removePeople(state, ({ team }) => team !== null && within(team, low, high));
    },
  },
  removePerson: {
    sql: 'DELETE FROM people WHERE id = ?',
    params: fc.tuple(key),
    apply: (state, [wanted]) => removePeople(state, ({ id }) => id === wanted),
  },
  clearBadges: { sql: 'TRUNCATE TABLE badges', params: fc.constant([]), apply: (state) => (state.badges = []) },
};

export function isValid({ teams, people, badges, leavers }) {
  const isUnique = (rows, column) => {
    const values = rows.map((row) => row[column]).filter((value) => value !== null);
    return new Set(values).size === values.length;
  };
  const refers = (rows, column, parents) =>
    rows.every((row) => row[column] === null || parents.some(({ id }) => id === row[column]));
  return (
    [teams, people, badges].every((rows) => isUnique(rows, 'id')) &&
    isUnique(teams, 'code') &&
    teams.every(({ seats }) => seats !== null && seats < 9) &&
    refers(people, 'team', teams) &&
    refers(people, 'boss', people) &&
    refers(badges, 'person', people) &&
    leavers.every(({ person }) => person !== 7)
  );
}

/** The tables as a query returns them. */
export function contents(state) {
  const people = state.people.map((person) => ({ ...person, rank: (person.team ?? 0) + (person.boss ?? 0) }));
  return { ...state, people };
}

export const indexed = { teams: ['id', 'code'], people: ['id', 'team', 'boss', 'rank'], badges: ['id', 'person'] };
