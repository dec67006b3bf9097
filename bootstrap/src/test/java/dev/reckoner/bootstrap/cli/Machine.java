package dev.reckoner.bootstrap.cli;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;

/**
 * A real installation of {@link OneIndex}'s index, in the folder "home", on a machine whose clock
 * the test sets. It starts on the evening of 3 January 2024, with that day published.
 */
public final class Machine extends Clock {
  public static final String PASSWORD = "correct horse battery";

  /** Who runs the cycle, by token. */
  public final Operator agent;

  public final Operator administrator;
  public final String agentsToken;
  public final String administratorsToken;
  private volatile Instant now = Instant.EPOCH;

  public Machine(Path directory) {
    at("2024-01-02T18:00");
    Operator anyone =
        new Operator(directory, this)
            .with(SignIn.NEW_PASSWORD, PASSWORD)
            .with(SignIn.PASSWORD, PASSWORD);
    anyone.ok("init --home home --definitions " + anyone.file("one.yaml", OneIndex.DEFINITION));
    administratorsToken =
        anyone.ok("tokens create --home home --user admin --label test").out().strip();
    administrator = anyone.with(SignIn.TOKEN, administratorsToken);
    administrator.ok("users add agent-1 --home home --role calculation-agent --reason Hired");
    agentsToken = anyone.ok("tokens create --home home --user agent-1 --label test").out().strip();
    agent = anyone.with(SignIn.TOKEN, agentsToken);
    evening("2024-01-02", "100");
    evening("2024-01-03", "101");
  }

  /** Sets the clock to a New York time such as "2024-01-02T18:00". */
  public Machine at(String time) {
    now = OffsetDateTime.parse(Operator.newYork(time)).toInstant();
    return this;
  }

  /** A day's price comes, and the cycle runs. */
  public void evening(String date, String price) {
    at(date + "T18:00");
    agent.ok("load --home home " + OneIndex.price(agent, date, price));
    agent.ok("run --home home");
  }

  @Override
  public Instant instant() {
    return now;
  }

  @Override
  public ZoneId getZone() {
    return ZoneOffset.UTC;
  }

  @Override
  public Clock withZone(ZoneId zone) {
    return Clock.fixed(now, zone);
  }
}
