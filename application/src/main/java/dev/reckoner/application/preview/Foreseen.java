package dev.reckoner.application.preview;

import dev.reckoner.application.restatement.Effect;

/** What an act would give, and what the next run would then do to published levels. */
public record Foreseen<T>(T outcome, Effect effect) {}
