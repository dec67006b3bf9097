package dev.reckoner.application.audit;

import dev.reckoner.application.delivery.Sheet;
import java.io.IOException;
import java.io.OutputStream;

/** Writes a table as CSV. */
@FunctionalInterface
public interface SheetFormat {
  void write(Sheet sheet, OutputStream out) throws IOException;
}
