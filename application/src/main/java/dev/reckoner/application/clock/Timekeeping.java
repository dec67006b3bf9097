package dev.reckoner.application.clock;

import dev.reckoner.application.knowledge.Installation;
import dev.reckoner.application.knowledge.Rulebooks;
import dev.reckoner.application.ledger.ClockDoubt;
import dev.reckoner.application.ledger.Commit;
import dev.reckoner.application.ledger.Disclosure;
import dev.reckoner.application.ledger.Kind;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.ledger.SetBack;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Remedy;
import dev.reckoner.domain.governance.Permission;
import dev.reckoner.domain.publication.PublicationTime;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Confirms a clock that has jumped ahead, and takes the ledger back from one that was wrong. */
public final class Timekeeping {
  public static final Kind<Confirmed> CONFIRMED =
      new Kind<>("clock-confirmed", Confirmed.class, Confirmed::describe, Disclosure.never());

  /** How near a person's time must be to the machine's. */
  private static final Duration AGREEMENT = Duration.ofHours(1);

  /** A person's word that so much time has really passed. */
  public record Confirmed(Instant from, Instant to) {
    private String describe() {
      return "from " + PublicationTime.text(from) + " on to " + PublicationTime.text(to);
    }
  }

  /** The clock beside the ledger. The doubt is null while the clock is believed. */
  public record Reading(Instant now, Instant lastCommitAt, @Nullable ClockDoubt doubt) {}

  private final Ledger ledger;
  private final Rulebooks rulebooks;
  private final SandboxClock sandboxClock;

  public Timekeeping(Ledger ledger, Rulebooks rulebooks, SandboxClock sandboxClock) {
    this.ledger = ledger;
    this.rulebooks = rulebooks;
    this.sandboxClock = sandboxClock;
  }

  public Reading reading(Request request) {
    request.require(Permission.READ_OPERATIONS);
    View view = ledger.view();
    Commit head = view.header(view.commit());
    return new Reading(ledger.now(), head.at(), ledger.doubtAfter(head).orElse(null));
  }

  /** The time is the person's own, so that nobody confirms a clock without having checked it. */
  public String confirm(Request request, Instant time) {
    request.require(Permission.CONFIRM_CLOCK);
    request.requireReason("confirm the clock");
    return ledger.writeVouched(
        request,
        "confirm clock",
        draft -> {
          Commit head = draft.view().header(draft.view().commit());
          ClockDoubt doubt =
              ledger
                  .doubtAfter(head)
                  .orElseThrow(
                      () ->
                          Refusal.of("the clock is not in doubt, so there is nothing to confirm"));
          if (doubt.direction() == ClockDoubt.Direction.BEHIND) {
            throw Refusal.of(doubt.message(), Remedy.Use.SET_CLOCK_BACK);
          }
          requireAgreement(time, draft.now());
          draft.add(CONFIRMED, "", new Confirmed(head.at(), draft.now()));
          String done = "the clock is confirmed at " + PublicationTime.text(draft.now());
          draft.describe(done);
          return done;
        });
  }

  /**
   * Lets writing go on at the true time, and tells subscribers. A sandbox's clock is moved there; a
   * machine's must have been set right already. Says what was done.
   */
  public String setBack(Request request, Instant time) {
    request.require(Permission.SET_CLOCK_BACK);
    request.requireReason("set the clock back");
    Instant before = ledger.now();
    boolean sandbox = Installation.of(ledger.view()).sandbox();
    if (sandbox) {
      if (!time.isBefore(before)) {
        throw Refusal.of(
            "the sandbox's clock is at "
                + PublicationTime.text(before)
                + ", so "
                + PublicationTime.text(time)
                + " is not earlier; give an earlier time");
      }
      // First, so that a running agent cannot follow this commit with another at the wrong time.
      sandboxClock.setBack(time);
    }
    return ledger.writeVouched(
        request,
        SetBack.ACTION,
        draft -> {
          requireAgreement(time, draft.now());
          Instant last = draft.view().header(draft.view().commit()).at();
          boolean ahead = last.isAfter(draft.now());
          if (!ahead && !sandbox) {
            throw Refusal.of(
                "the last commit, at "
                    + PublicationTime.text(last)
                    + ", is not ahead of the clock, so there is nothing to set back");
          }
          SetBack setBack = new SetBack(ahead ? last : before, draft.now());
          draft.add(SetBack.KIND, "", setBack);
          String done =
              "the clock is set back from "
                  + PublicationTime.text(setBack.from())
                  + " to "
                  + PublicationTime.text(setBack.to());
          if (ahead) {
            long sound = ledger.viewAt(draft.now()).commit();
            int early = ClockNotice.post(draft, rulebooks.of(draft.view()), sound);
            done +=
                "; levels that were announced as official too early, and stay official: " + early;
          }
          draft.describe(done);
          return done;
        });
  }

  private static void requireAgreement(Instant time, Instant now) {
    if (Duration.between(time, now).abs().compareTo(AGREEMENT) > 0) {
      throw Refusal.of(
          "you give the time as "
              + PublicationTime.text(time)
              + ", but this machine's clock says "
              + PublicationTime.text(now)
              + "; nothing was written. Set its clock right, or give the time to within an hour");
    }
  }
}
