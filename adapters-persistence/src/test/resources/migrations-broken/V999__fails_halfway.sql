CREATE TABLE later_addition (id INTEGER NOT NULL PRIMARY KEY);
CREATE INDEX fails_halfway ON no_such_table (id);
