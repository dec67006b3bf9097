package dev.reckoner.adapters.marketdata.source;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reckoner.application.port.setting.Scalars;
import dev.reckoner.application.port.setting.Secret;
import dev.reckoner.application.port.setting.Section;
import dev.reckoner.application.port.setting.Surroundings;
import dev.reckoner.domain.Refusal;
import java.net.URI;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Any web server, described by a URL template. */
final class TemplatedApi implements Api {
  private final Optional<UrlTemplate> template;
  private final boolean weekends;
  private final int firstPage;
  private final Optional<String> rowsAt;
  private final Optional<String> nextAt;
  private final Set<Integer> nothingOn;

  TemplatedApi(Section section, Surroundings surroundings) {
    boolean plainHttp = section.flag("plain-http", false);
    template = section.required("url", text -> UrlTemplate.parse(text, plainHttp, surroundings));
    weekends = section.flag("weekends", false);
    firstPage = section.integer("first-page", 1, 0, 1);
    rowsAt = section.optional("rows-at", TemplatedApi::pointer);
    nextAt = section.optional("next-at", TemplatedApi::pointer);
    List<Integer> stated = section.list("nothing-on", text -> Scalars.integer(text, 201, 499));
    // A day's file is missing on a holiday, and until it is published.
    nothingOn =
        !stated.isEmpty() ? Set.copyOf(stated) : has("date") ? Set.of(204, 404) : Set.of(204);
  }

  @Override
  public List<Secret> secrets() {
    return template.map(UrlTemplate::secrets).orElse(List.of());
  }

  @Override
  public Set<Integer> nothing() {
    Set<Integer> statuses = new HashSet<>(nothingOn);
    if (has("page")) {
      statuses.add(404);
    }
    return statuses;
  }

  @Override
  public List<Query> queries(LocalDate from, LocalDate to) {
    Stream<LocalDate> days =
        has("date")
            ? from.datesUntil(to.plusDays(1))
                .filter(day -> weekends || day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
            : Stream.of(to);
    // A monthly file has one address for many days.
    Map<URI, Query> queries = new LinkedHashMap<>();
    days.map(day -> query(from, to, day)).forEach(query -> queries.put(query.first(), query));
    return List.copyOf(queries.values());
  }

  private Query query(LocalDate from, LocalDate to, LocalDate day) {
    UrlTemplate url = template.orElseThrow();
    UrlTemplate.Values first = new UrlTemplate.Values(from, to, day, firstPage);
    return new Query(
        day + "-" + url.fileName(first),
        Optional.empty(),
        url.address(first),
        (reply, number) ->
            page(
                reply,
                number,
                url.address(new UrlTemplate.Values(from, to, day, firstPage + number))));
  }

  private Page page(Reply reply, int number, URI numbered) {
    if (reply.status() != 200) {
      // Only counting can run past the last page; a page that the server announced must be there.
      boolean expected =
          number == 1 ? nothingOn.contains(reply.status()) : has("page") || reply.status() == 204;
      if (!expected) {
        throw Trouble.lasting(
            "the server answered " + reply.status() + " for page " + number + "; check 'url'");
      }
      return Page.last(false);
    }
    boolean empty =
        rowsAt.map(at -> reply.rows(at).isEmpty()).orElseGet(() -> number > 1 && isBare(reply));
    if (nextAt.isPresent()) {
      JsonNode next = reply.json().at(nextAt.get());
      return new Page(
          !empty,
          Optional.ofNullable(next.textValue()).filter(link -> !link.isBlank()).map(reply::follow));
    }
    boolean counting = has("page") && !empty && !isBare(reply) && reply.header("Link").isEmpty();
    return new Page(!empty, counting ? Optional.of(numbered) : reply.nextLink());
  }

  private static boolean isBare(Reply reply) {
    if (reply.looksLikeJson()) {
      JsonNode root = reply.json();
      List<JsonNode> lists =
          root.isArray() ? List.of(root) : root.valueStream().filter(JsonNode::isArray).toList();
      return !lists.isEmpty() && lists.stream().allMatch(JsonNode::isEmpty);
    }
    // One line is a header only if it could not be a row, or a page of HTML.
    return reply.hasNoRows()
        && !Pattern.compile("^\\s*<|\\d[-/.]\\d|\\d{8}").matcher(reply.start(10_000)).find();
  }

  private boolean has(String place) {
    return template.filter(url -> url.has(place)).isPresent();
  }

  private static String pointer(String text) {
    if (!text.startsWith("/")) {
      throw Refusal.of("'" + text + "' is not a JSON pointer; write it as /links/next");
    }
    return text;
  }
}
