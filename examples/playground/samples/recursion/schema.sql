CREATE TABLE assemblies (
  whole TEXT NOT NULL,
  part TEXT NOT NULL,
  quantity INTEGER NOT NULL
);
