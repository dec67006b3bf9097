package dev.reckoner.application.audit;

import dev.reckoner.application.clock.Timekeeping;
import dev.reckoner.application.cycle.Delay;
import dev.reckoner.application.cycle.Raised;
import dev.reckoner.application.delivery.Message;
import dev.reckoner.application.delivery.Outbox;
import dev.reckoner.application.intake.Fetch;
import dev.reckoner.application.intake.Receipt;
import dev.reckoner.application.knowledge.Calculation;
import dev.reckoner.application.knowledge.Facts;
import dev.reckoner.application.knowledge.Installation;
import dev.reckoner.application.knowledge.Levels;
import dev.reckoner.application.knowledge.Values;
import dev.reckoner.application.ledger.Codec;
import dev.reckoner.application.ledger.Row;
import dev.reckoner.application.ledger.SetBack;
import dev.reckoner.application.oversight.Preview;
import dev.reckoner.application.oversight.Proposal;
import dev.reckoner.application.people.Token;
import dev.reckoner.application.restatement.Impact;
import dev.reckoner.application.watch.Alert;
import dev.reckoner.application.watch.Alerts;
import dev.reckoner.application.watch.OpenAlerts;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.correction.ErrorCase;
import dev.reckoner.domain.governance.Minute;
import dev.reckoner.domain.governance.Policy;
import dev.reckoner.domain.governance.User;
import dev.reckoner.domain.governance.Verdict;
import dev.reckoner.domain.governance.Vote;
import dev.reckoner.domain.methodology.Checkpoint;
import dev.reckoner.domain.publication.PublicationTime;
import dev.reckoner.domain.vendor.ManualPrice;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * An entry in one line. Only the types named here are spelled out, so that no credential ever is.
 */
final class Summaries {
  private static final int ITEMS_SHOWN = 3;

  private Summaries() {}

  static String of(Row row, Codec codec) {
    try {
      return Kinds.find(row.kind())
          .map(kind -> of(codec.decode(row.body(), kind.type())))
          .orElse("");
    } catch (Refusal damaged) {
      return "cannot be read; verify the ledger";
    }
  }

  static String of(Object entry) {
    if (entry instanceof Values values) {
      return some(
              values.lines().lines().map(line -> line.substring(0, line.lastIndexOf(' '))).toList())
          + " from "
          + values.file()
          + ", vendor "
          + values.vendor();
    }
    if (entry instanceof Levels levels) {
      List<String> lines = new ArrayList<>();
      levels.unpack(
          0,
          (date, level) ->
              lines.add(
                  date
                      + " "
                      + (level == null
                          ? "withdrawn"
                          : level.value().toPlainString() + " " + Words.of(level.status()))));
      return some(lines);
    }
    if (entry instanceof Facts.Statement statement) {
      return some(
          statement.items().stream()
              .map(item -> (item.retracted() ? "retracted: " : "") + item.fact().describe())
              .toList());
    }
    if (entry instanceof ErrorCase errorCase) {
      return Words.of(errorCase.state())
          + ", "
          + Words.of(errorCase.kind())
          + " error: "
          + errorCase.cause()
          + (errorCase.decidedBy().isEmpty()
              ? ""
              : "; decided by " + String.join(", ", errorCase.decidedBy()));
    }
    if (entry instanceof Impact impact) {
      return "impact "
          + impact.id()
          + " on "
          + impact.lines().lines().count()
          + " levels, of "
          + some(impact.inputs().stream().map(Impact.Input::describe).toList());
    }
    if (entry instanceof Verdict verdict) {
      return (verdict.approved() ? "approved" : "declined")
          + " by "
          + String.join(", ", verdict.decidedBy())
          + ", on impact "
          + verdict.impact();
    }
    if (entry instanceof Policy policy) {
      return policy.describe();
    }
    if (entry instanceof User user) {
      return user.rolesInWords() + (user.disabled() ? ", disabled" : "");
    }
    if (entry instanceof Token token) {
      return "token '"
          + token.label()
          + "' of "
          + token.user()
          + (token.revoked() ? ", revoked" : "");
    }
    if (entry instanceof Receipt receipt) {
      return receipt.summary();
    }
    if (entry instanceof Fetch.Failure failure) {
      return failure.why();
    }
    if (entry instanceof Alerts.Told told) {
      return told.title();
    }
    if (entry instanceof Proposal proposal) {
      return Words.of(proposal.state())
          + ": "
          + proposal.summary()
          + "; proposed by "
          + proposal.proposedBy()
          + (proposal.decidedBy().isEmpty()
              ? ""
              : ", decided by " + String.join(", ", proposal.decidedBy()));
    }
    if (entry instanceof Preview preview) {
      return "impact "
          + preview.id()
          + (preview.indices().isEmpty() ? "" : " on " + some(preview.indices()));
    }
    if (entry instanceof Vote vote) {
      return vote.voter()
          + (vote.advisory() ? " advises: " : " votes: ")
          + Words.of(vote.choice())
          + ", on impact "
          + vote.impact();
    }
    if (entry instanceof Minute minute) {
      return minute.text();
    }
    if (entry instanceof ManualPrice price) {
      return price.describe();
    }

    if (entry instanceof Message message) {
      return message.title();
    }
    if (entry instanceof Calculation calculation) {
      return "edition "
          + calculation.engine()
          + ", up to "
          + calculation.to()
          + ", from the ledger as of commit "
          + calculation.readAt();
    }
    if (entry instanceof Checkpoint checkpoint) {
      return "the close of " + checkpoint.date() + ", at " + checkpoint.level().toPlainString();
    }
    if (entry instanceof Outbox.Delivery delivery) {
      return delivery.describe();
    }
    if (entry instanceof OpenAlerts open) {
      return open.alerts().isEmpty()
          ? "no alert is open"
          : "open: " + some(open.alerts().stream().map(Alert::describe).toList());
    }
    if (entry instanceof Delay delay) {
      return "late from "
          + delay.first()
          + " to "
          + delay.last()
          + ": "
          + Words.some(delay.indices());
    }
    if (entry instanceof SetBack setBack) {
      return "from "
          + PublicationTime.text(setBack.from())
          + " back to "
          + PublicationTime.text(setBack.to());
    }
    if (entry instanceof Timekeeping.Confirmed confirmed) {
      return "from "
          + PublicationTime.text(confirmed.from())
          + " on to "
          + PublicationTime.text(confirmed.to());
    }
    if (entry instanceof Raised raised) {
      return Words.of(raised.need().kind())
          + " of "
          + raised.need().subject()
          + " on "
          + raised.date();
    }
    if (entry instanceof Installation installation) {
      return (installation.sandbox() ? "sandbox " : "installation ") + installation.id();
    }
    return entry instanceof byte[] file ? "a file of " + file.length + " bytes" : "";
  }

  private static String some(List<String> items) {
    return items.stream().limit(ITEMS_SHOWN).collect(Collectors.joining("; "))
        + (items.size() > ITEMS_SHOWN ? "; and " + (items.size() - ITEMS_SHOWN) + " more" : "");
  }
}
