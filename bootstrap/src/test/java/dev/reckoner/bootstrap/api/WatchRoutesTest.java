package dev.reckoner.bootstrap.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.bootstrap.cli.Machine;
import dev.reckoner.bootstrap.cli.OneIndex;
import dev.reckoner.bootstrap.cli.Served;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchRoutesTest {
  @Test
  void aRunningAgentShowsAJumpAndWaitsForAPerson(@TempDir Path directory) {
    Machine machine = new Machine(directory);
    try (Served served = new Served(machine.agent, "home")) {
      Client agent = Client.of(served, machine.agentsToken);
      Served.await(
          "it has looked",
          () -> served.get("/metrics").body().contains("reckoner_waiting_indices 0"));
      long head = agent.get("status").ok().get("commit").asLong();

      // Too short for a new process to question.
      machine.at("2024-01-08T09:00");
      Served.await("it doubts", () -> agent.get("/health").ok().get("clockInDoubt").asBoolean());
      assertThat(served.get("/metrics").body()).contains("reckoner_clock_in_doubt 1");
      assertThat(agent.get("clock").ok().at("/doubt/direction").asText()).isEqualTo("ahead");
      agent.post("runs", "{}").expect(503);
      assertThat(agent.get("status").ok().get("commit").asLong()).isEqualTo(head);

      agent.post("clock/confirm", "{'time': '2024-01-08T14:00:00Z', 'reason': 'Paused'}").ok();
      Served.await("it alerts", () -> !agent.get("alerts").ok().get("alerts").isEmpty());
      assertThat(agent.get("alerts").ok().get("warning").asText()).contains("no channel takes");
      assertThat(agent.post("alerts/A1/acknowledge", "{}").ok().get("acknowledgedBy").asText())
          .isEqualTo("agent-1");
      assertThat(agent.get("notices").ok().toString()).contains("Levels of 2024-01-04 are delayed");
      machine.agent.ok("load --home home " + OneIndex.price(machine.agent, "2024-01-04", "102"));
      Served.await(
          "the level comes",
          () -> agent.get("levels/latest").ok().at("/items/0/flags").asText().equals("late"));
      Served.await(
          "the outbox is empty",
          () -> agent.get("outbox").ok().at("/items/0/backlog").asInt() == 0);
      assertThat(agent.get("outbox/messages").ok().findValuesAsText("folder"))
          .contains("delivered", "not-taken");

      machine.at("2024-01-05T18:00");
      Client.of(served, machine.administratorsToken)
          .post("clock/set-back", "{'time': '2024-01-05T23:00:00Z', 'reason': 'It was fast'}")
          .ok();
      machine.agent.ok("load --home home " + OneIndex.price(machine.agent, "2024-01-05", "103"));
      Served.await(
          "it goes on",
          () ->
              agent.get("levels/latest").ok().at("/items/0/status").asText().equals("indicative"));
      Served.await("it believes", () -> !agent.get("/health").ok().get("clockInDoubt").asBoolean());
    }
  }
}
