-- A music service. Its keys are dense integers, sparse integers and strings.
CREATE TABLE artists (
  id INTEGER PRIMARY KEY,
  name VARCHAR(60) NOT NULL,
  genre VARCHAR(20) NOT NULL
);

CREATE TABLE tracks (
  code VARCHAR(12) PRIMARY KEY,
  artistId INTEGER NOT NULL,
  title VARCHAR(80) NOT NULL,
  duration INTEGER NOT NULL,
  releasedOn DATE NOT NULL,
  loudness DOUBLE
);

CREATE TABLE listeners (
  id INTEGER PRIMARY KEY,
  email VARCHAR(80) NOT NULL,
  city VARCHAR(40),
  tier VARCHAR(10) NOT NULL,
  joinedOn DATE NOT NULL
);

CREATE TABLE plays (
  id INTEGER PRIMARY KEY,
  listenerId INTEGER NOT NULL,
  trackCode VARCHAR(12) NOT NULL,
  playedAt TIMESTAMP NOT NULL,
  heard INTEGER NOT NULL,
  device VARCHAR(10) NOT NULL,
  rating SMALLINT,
  latency DOUBLE NOT NULL
);

CREATE TABLE payments (
  id BIGINT PRIMARY KEY,
  listenerId INTEGER NOT NULL,
  amount DECIMAL(12,2) NOT NULL,
  taxRate DECIMAL(4,3) NOT NULL,
  paidOn DATE NOT NULL,
  coupon VARCHAR(12)
);
