package dev.reckoner.bootstrap.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.Scopes;
import dev.reckoner.application.audit.AuditTrail;
import dev.reckoner.application.audit.Backups;
import dev.reckoner.application.audit.Evidence;
import dev.reckoner.application.audit.PackVerification;
import dev.reckoner.application.audit.Verification;
import dev.reckoner.application.catalogue.Setup;
import dev.reckoner.application.clock.Timekeeping;
import dev.reckoner.application.cycle.Cycle;
import dev.reckoner.application.cycle.WaitCauses;
import dev.reckoner.application.delivery.Outbox;
import dev.reckoner.application.inquiry.AbsentInputs;
import dev.reckoner.application.inquiry.Explanations;
import dev.reckoner.application.inquiry.FileInquiry;
import dev.reckoner.application.inquiry.HoldingsInquiry;
import dev.reckoner.application.inquiry.IndexInquiry;
import dev.reckoner.application.inquiry.LevelInquiry;
import dev.reckoner.application.inquiry.StatusInquiry;
import dev.reckoner.application.intake.Fetch;
import dev.reckoner.application.intake.HeldValues;
import dev.reckoner.application.intake.Intake;
import dev.reckoner.application.intake.Receipts;
import dev.reckoner.application.intake.Scrutiny;
import dev.reckoner.application.intake.Withdrawals;
import dev.reckoner.application.knowledge.Rulebooks;
import dev.reckoner.application.oversight.Agenda;
import dev.reckoner.application.oversight.ErrorCases;
import dev.reckoner.application.oversight.Minutes;
import dev.reckoner.application.oversight.Notices;
import dev.reckoner.application.oversight.Proposals;
import dev.reckoner.application.oversight.Votes;
import dev.reckoner.application.oversight.YearlyReview;
import dev.reckoner.application.patrol.Patrol;
import dev.reckoner.application.people.People;
import dev.reckoner.application.people.Policies;
import dev.reckoner.application.people.Tokens;
import dev.reckoner.application.people.Users;
import dev.reckoner.application.preview.DataPreviews;
import dev.reckoner.application.upgrade.Advisories;
import dev.reckoner.application.upgrade.Editions;
import dev.reckoner.application.vendor.ManualPrices;
import dev.reckoner.application.vendor.VendorComparison;
import dev.reckoner.application.vendor.Vendors;
import dev.reckoner.application.watch.Alerts;
import java.lang.reflect.Constructor;
import java.util.List;

/** Binds each workflow by its one constructor, so that the application needs no annotations. */
final class Workflows extends AbstractModule {
  private static final List<Class<?>> ALL =
      List.of(
          Advisories.class,
          Editions.class,
          Alerts.class,
          AuditTrail.class,
          Backups.class,
          Evidence.class,
          PackVerification.class,
          Verification.class,
          Cycle.class,
          Explanations.class,
          FileInquiry.class,
          HoldingsInquiry.class,
          IndexInquiry.class,
          StatusInquiry.class,
          DataPreviews.class,
          Scrutiny.class,
          Fetch.class,
          HeldValues.class,
          Intake.class,
          Receipts.class,
          ManualPrices.class,
          VendorComparison.class,
          Vendors.class,
          Withdrawals.class,
          Patrol.class,
          Timekeeping.class,
          LevelInquiry.class,
          Outbox.class,
          Agenda.class,
          ErrorCases.class,
          Minutes.class,
          Notices.class,
          Proposals.class,
          Votes.class,
          YearlyReview.class,
          People.class,
          Policies.class,
          Tokens.class,
          Users.class,
          Rulebooks.class,
          Setup.class);

  @Override
  protected void configure() {
    binder().requireExplicitBindings();
    binder().disableCircularProxies();
    ALL.forEach(this::bindOnce);
    bind(WaitCauses.class).toInstance(new AbsentInputs());
  }

  @SuppressWarnings("unchecked") // A class's constructor makes that class.
  private <T> void bindOnce(Class<T> type) {
    bind(type).toConstructor((Constructor<T>) type.getConstructors()[0]).in(Scopes.SINGLETON);
  }
}
