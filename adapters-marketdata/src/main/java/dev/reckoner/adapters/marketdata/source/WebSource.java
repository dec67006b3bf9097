package dev.reckoner.adapters.marketdata.source;

import dev.reckoner.application.intake.ReadOptions;
import dev.reckoner.application.intake.Source;
import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.application.port.setting.RequestHeaders;
import dev.reckoner.application.port.setting.Secret;
import dev.reckoner.application.port.setting.Section;
import dev.reckoner.application.port.setting.Surroundings;
import dev.reckoner.domain.Refusal;
import java.net.URI;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.slf4j.LoggerFactory;

/** Asks an API for the last few days, and hands over a query's pages once it has them all. */
final class WebSource implements Subscription.Fetcher {
  private static final int MOST_PAGES = 1_000;

  private record Fetched(Reply reply, Api.Page page) {}

  private final Subscription subscription;
  private final Api api;
  private final int daysBack;
  private final List<Secret> secrets = new ArrayList<>();
  private final Web web;

  WebSource(
      Subscription subscription,
      Section section,
      Surroundings surroundings,
      Api api,
      int usualDaysBack) {
    this.subscription = subscription;
    this.api = api;
    daysBack = Subscription.daysBack(section, usualDaysBack);
    RequestHeaders headers = RequestHeaders.read(section.section("headers"), surroundings);
    secrets.addAll(headers.secrets());
    secrets.addAll(api.secrets());
    web = new Web(headers, subscription.sizeLimit());
  }

  @Override
  public synchronized void fetch(LocalDate today, Source.Receiver receiver) {
    Mask mask = mask();
    Troubles troubles = new Troubles();
    boolean any = false;
    for (Api.Query query : api.queries(today.minusDays(daysBack), today)) {
      ReadOptions options =
          query.series().map(subscription::optionsFor).orElse(subscription.options());
      for (SourceFile page :
          troubles
              .attempt(query.series().orElse(query.fileName()), () -> pages(query, mask))
              .orElse(List.of())) {
        receiver.receive(page, options);
        any = true;
      }
    }
    troubles.refuseIfAny(subscription.name());
    if (!any) {
      // To some servers a mistyped address is also "nothing there".
      LoggerFactory.getLogger(WebSource.class)
          .warn(
              "source {} has nothing from {} to {}; if it should, check its address and series",
              subscription.name(),
              today.minusDays(daysBack),
              today);
    }
  }

  private Mask mask() {
    try {
      return new Mask(secrets);
    } catch (Refusal unset) {
      throw Refusal.of(
          Refusal.Kind.UNAVAILABLE,
          "source " + subscription.name() + ": " + unset.getMessage(),
          unset);
    }
  }

  private List<SourceFile> pages(Api.Query query, Mask mask) {
    List<SourceFile> files = new ArrayList<>();
    Set<URI> asked = new HashSet<>();
    long size = 0;
    Optional<URI> next = Optional.of(query.first());
    while (next.isPresent()) {
      URI address = next.get();
      if (!asked.add(address) || asked.size() > MOST_PAGES) {
        throw Trouble.lasting("its pages do not end; check the paging, or shorten 'look-back'");
      }
      int number = asked.size();
      Fetched fetched =
          subscription
              .guard()
              .call(
                  () -> {
                    Reply reply = web.get(address, api.nothing(), mask);
                    return new Fetched(reply, query.pager().read(reply, number));
                  });
      size += fetched.reply().body().length;
      if (size > subscription.sizeLimit()) {
        throw Trouble.tooLarge(subscription.sizeLimit());
      }
      if (fetched.page().hasValues()) {
        String name =
            subscription.name()
                + "-"
                + (number == 1 ? "" : "page-" + number + "-")
                + query.fileName();
        files.add(new SourceFile(name, mask.over(fetched.reply().body())));
      }
      next = fetched.page().next();
    }
    return files;
  }
}
