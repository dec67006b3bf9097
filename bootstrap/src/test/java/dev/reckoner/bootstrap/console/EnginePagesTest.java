package dev.reckoner.bootstrap.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.people.Users;
import dev.reckoner.bootstrap.cli.Operator;
import dev.reckoner.bootstrap.cli.Served;
import dev.reckoner.bootstrap.recovery.Stored;
import dev.reckoner.bootstrap.wiring.Workplaces;
import dev.reckoner.domain.governance.Actor;
import dev.reckoner.domain.governance.Role;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EnginePagesTest {
  @Test
  void anAgentIsToldOfAnEditionPreviewsItAndAdoptsIt(@TempDir Path directory) throws IOException {
    Operator operator = new Operator(directory);
    Stored.named("1-fx-futures").unpack(operator, "home");
    operator.run("run --home home --now " + Operator.newYork("2024-02-26T09:00")).expect(3);
    try (Served served = new Served(operator, "home")) {
      Workplaces.get(served.workplace(), Users.class)
          .add(
              Request.by(Actor.SANDBOX),
              "agent-1",
              Set.of(Role.CALCULATION_AGENT),
              Sandbox.PASSWORD);
      Client agent = Client.of(served, "agent-1");
      assertThat(agent.get("/").text())
          .contains("Edition 2 of the engine is available", "is padding");
      assertThat(agent.get("/engine").text())
          .contains("MQCP103E live-date", "SWITCH: a later version");
      Client.Page preview = agent.get("/engine/preview");
      assertThat(preview.text()).contains("would go to the committee", "101.7903 99.0106");
      assertThat(agent.post("/engine/preview/adopt", "impact", "0badf00d", "reason", "Read").text())
          .contains("confirm the impact that it shows below");

      agent.follow(
          agent.post("/engine/preview/adopt", "impact", preview.field("impact"), "reason", "Read"));

      Served.await(
          "the case opens",
          () -> agent.get("/engine").text().contains("keeps these on it: CRUDE, EURO"));
      assertThat(agent.get("/").text()).doesNotContain("is available");
    }
  }
}
