-- Instants and days are hashed, so they are kept as plain counts since 1970-01-01 UTC, which no
-- driver's time zone or calendar can shift.
CREATE TABLE ledger_commit (
  commit_number BIGINT NOT NULL PRIMARY KEY,
  at_millis BIGINT NOT NULL,
  actor VARCHAR NOT NULL,
  action VARCHAR NOT NULL,
  reason VARCHAR NOT NULL,
  request_id VARCHAR NOT NULL,
  digest VARCHAR NOT NULL,
  previous_hash VARCHAR NOT NULL,
  hash VARCHAR NOT NULL
);
CREATE INDEX commit_by_request ON ledger_commit (request_id);

-- A long body continues in parts 1, 2 and so on, so that no database holds it in memory at once.
CREATE TABLE ledger_row (
  commit_number BIGINT NOT NULL,
  row_position INTEGER NOT NULL,
  part INTEGER NOT NULL,
  kind VARCHAR NOT NULL,
  subject VARCHAR NOT NULL,
  first_day BIGINT NOT NULL,
  last_day BIGINT NOT NULL,
  body BYTEA NOT NULL,
  PRIMARY KEY (commit_number, row_position, part)
);
CREATE INDEX row_by_day ON ledger_row (kind, last_day);
CREATE INDEX row_by_subject ON ledger_row (kind, subject, last_day);
CREATE INDEX row_by_commit ON ledger_row (kind, commit_number);

-- One row, saying which agent leads. It is no part of the audit record.
CREATE TABLE leader_lease (
  id INTEGER NOT NULL PRIMARY KEY,
  agent VARCHAR NOT NULL,
  holder VARCHAR NOT NULL,
  expires_millis BIGINT NOT NULL
);
INSERT INTO leader_lease (id, agent, holder, expires_millis) VALUES (1, '', '', 0);
