package dev.reckoner.bootstrap.api;

import dev.reckoner.application.intake.ReadOptions;
import dev.reckoner.application.intake.SourceFile;
import java.util.List;

/** Vendors' files in a form, and what the sender says about them. */
record Upload(@Parameter.AtLeastOne List<SourceFile> files, ReadOptions options) {}
