package dev.reckoner.application.ledger;

/** Turns the ledger's records into the bytes that are stored and hashed, and back. */
public interface Codec {
  byte[] encode(Object entry);

  <T> T decode(byte[] body, Class<T> type);
}
