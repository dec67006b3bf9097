package dev.reckoner.bootstrap.api;

import dev.reckoner.application.intake.ReadOptions;
import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.domain.Refusal;
import java.util.List;

/** Vendors' files in a form, and what the sender says about them. */
record Upload(List<SourceFile> files, ReadOptions options) {
  Upload {
    if (files.isEmpty()) {
      throw Refusal.of("files: send at least one, as multipart/form-data");
    }
  }
}
