package dev.reckoner.domain.reconciliation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One index's compared days, oldest first.
 *
 * @param whyNot why it could not be compared, and what to bring; then it has no days
 */
public record ComparedIndex(String index, List<ComparedDay> days, @Nullable String whyNot) {}
