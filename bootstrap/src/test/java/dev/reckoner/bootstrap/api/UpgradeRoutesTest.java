package dev.reckoner.bootstrap.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reckoner.bootstrap.cli.Operator;
import dev.reckoner.bootstrap.cli.Served;
import dev.reckoner.bootstrap.recovery.Stored;
import dev.reckoner.domain.governance.Role;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UpgradeRoutesTest {
  @Test
  void aProgramPreviewsAnEditionAndAdoptsIt(@TempDir Path directory) throws IOException {
    Operator operator = new Operator(directory);
    Stored.named("1-fx-futures").unpack(operator, "home");
    operator.run("run --home home --now " + Operator.newYork("2024-02-14T09:00")).expect(3);
    try (Served served = new Served(operator, "home")) {
      Client agent = Client.ofNew(served, "agent-1", Role.CALCULATION_AGENT);
      assertThat(agent.get("status").ok().get("edition").asInt()).isEqualTo(1);
      assertThat(agent.get("editions").ok().at("/items/1/state").asText()).isEqualTo("available");
      assertThat(agent.get("built-in-differences").ok().findValuesAsText("term"))
          .contains("live-date");
      JsonNode preview = agent.get("editions/preview").ok();
      assertThat(preview.get("official").asText()).contains("CRUDE 2024-01-22 101.7903 99.0106");
      agent.post("editions/adopt", "{'reason': 'Read'}").expect(400);

      agent
          .post(
              "editions/adopt",
              "{'reason': 'Read', 'impact': '" + preview.get("id").asText() + "'}")
          .ok();

      Served.await(
          "it is restated",
          () -> agent.get("cases").ok().at("/items/0/state").asText().equals("restated"));
      assertThat(agent.get("status").ok().get("edition").asInt()).isEqualTo(2);
    }
  }
}
