package dev.reckoner.bootstrap.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.bootstrap.cli.Served;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReconciliationPagesTest {
  @Test
  void anAgentLoadsTheirLevelsSeesTheBreaksAndAnswersThem(@TempDir Path directory) {
    try (Sandbox sandbox = new Sandbox(directory, "agent-1", "reader-1")) {
      Client agent = Client.of(sandbox, "agent-1");
      String theirs = "date,series,value\n2024-01-17,THEIRS,103.7500\n2024-01-18,THEIRS,104.5000\n";
      assertThat(agent.upload("/reconciliation/load", "theirs.csv", theirs).text())
          .contains("That was not done", "no index is named THEIRS");
      for (String side : List.of("agent", "ticker")) {
        agent.follow(
            agent.upload(
                "/reconciliation/load",
                "theirs.csv",
                theirs,
                "side",
                side,
                "pair",
                "METALS=THEIRS"));
        Served.await(
            "it breaks",
            () ->
                agent
                    .get("/reconciliation")
                    .text()
                    .contains(side.equals("agent") ? "B1 METALS differs" : "B2 METALS differs"));
      }
      assertThat(agent.get("/reconciliation").html()).contains("data-daily=\"0.0000 47.8469\"");
      assertThat(agent.get("/reconciliation/agent/METALS").text())
          .contains("2024-01-18 Differs 104.0000 104.5000");
      assertThat(agent.get("/reconciliation/ticker/METALS?format=csv").html())
          .contains("2024-01-17,METALS,103.7500,103.7500");

      Client reader = Client.of(sandbox, "reader-1");
      assertThat(reader.get("/").text()).doesNotContain("Reconciliation");
      assertThat(reader.get("/reconciliation").status()).isEqualTo(403);
      assertThat(reader.get("/reconciliation/agent/METALS").status()).isEqualTo(403);

      agent.follow(agent.post("/reconciliation/explain", "id", "B1", "reason", Sandbox.MARKUP));
      Client.Page answered =
          agent.follow(
              agent.post("/reconciliation/resend", "index", "METALS", "reason", "A stale feed"));
      assertThat(answered.text()).contains("0 breaks are open", "Case E1", Sandbox.MARKUP);
      assertThat(answered.html()).doesNotContain("<img src=x");
      assertThat(agent.get("/cases/E1").text()).contains("Sent again");
      assertThat(
              agent.follow(agent.post("/reconciliation/agent/METALS/end", "reason", "Over")).text())
          .contains("METALS is no longer reconciled");
    }
  }
}
