package dev.reckoner.application.intake;

import dev.reckoner.application.ledger.Request;
import java.util.List;

/** Takes the files of a source that brings reference levels, so that none is read as prices. */
public interface ReferenceInlet {
  /** As {@link Intake#receive}. */
  List<Receipt> receive(
      Request request,
      String source,
      SourceFile file,
      ReadOptions options,
      ReferenceOptions reference,
      boolean afresh);
}
