package dev.reckoner.application.breaks;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Some breaking days of one index, in order, and their cause. */
record Diagnosis(List<ComparedDay> days, String cause, String subject, String detail) {
  Diagnosis on(List<ComparedDay> others) {
    return new Diagnosis(
        others.stream().sorted(Comparator.comparing(ComparedDay::date)).toList(),
        cause,
        subject,
        detail);
  }

  boolean sharesADayWith(Break other) {
    Set<LocalDate> own = days.stream().map(ComparedDay::date).collect(Collectors.toSet());
    return other.days().stream().anyMatch(day -> own.contains(day.date()));
  }

  boolean hasTheCauseOf(Break other) {
    return cause.equals(other.cause()) && subject.equals(other.subject());
  }
}
