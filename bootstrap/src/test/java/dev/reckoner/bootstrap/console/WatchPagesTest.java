package dev.reckoner.bootstrap.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.bootstrap.cli.Machine;
import dev.reckoner.bootstrap.cli.OneIndex;
import dev.reckoner.bootstrap.cli.Served;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchPagesTest {
  @Test
  void anAdministratorMendsTheClockAndAnswersAnAlert(@TempDir Path directory) {
    Machine machine = new Machine(directory);
    machine.at("2024-01-24T09:00");
    try (Served served = new Served(machine.agent, "home")) {
      Client admin = Client.of(served, "admin");
      assertThat(admin.get("/").text()).contains("clock is in doubt");
      assertThat(admin.get("/clock").text())
          .contains("20 days after the last commit", "Confirm the clock");
      assertThat(admin.post("/clock/confirm", "time", "2024-01-04T09:00", "reason", "Moved").text())
          .contains("That was not done");
      admin.follow(admin.post("/clock/confirm", "time", "2024-01-24T09:00", "reason", "Moved"));

      Served.await(
          "it alerts", () -> admin.get("/alerts").text().contains("A1 An input is missing"));
      assertThat(admin.get("/").text())
          .contains("Answer 1 alert", "Give alerts a channel")
          .doesNotContain("clock is in doubt");
      assertThat(admin.follow(admin.post("/alerts/acknowledge", "id", "A1")).text())
          .contains("acknowledged by admin");
      Served.await(
          "it is passed over", () -> admin.get("/deliveries").text().contains("Not taken"));
      assertThat(admin.get("/deliveries").text())
          .contains("Delivered", "that no channel takes: 1")
          .doesNotContain("Done");

      machine.agent.ok("load --home home " + OneIndex.price(machine.agent, "2024-01-04", "102"));
      Served.await(
          "the level comes", () -> admin.get("/indices/ONE/levels").html().contains(">Late<"));

      machine.at("2024-01-23T09:00");
      assertThat(
              admin
                  .follow(
                      admin.post("/clock/set-back", "time", "2024-01-23T09:00", "reason", "Fast"))
                  .text())
          .contains("The clock is set back", "The clock is believed");
    }
  }
}
