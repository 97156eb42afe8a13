CREATE TABLE readings (
  station VARCHAR(20) NOT NULL,
  takenOn DATE NOT NULL,
  celsius DOUBLE
);
