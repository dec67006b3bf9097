package dev.reckoner.bootstrap.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.OneIndex;
import dev.reckoner.bootstrap.cli.Operator;
import dev.reckoner.bootstrap.cli.Served;
import dev.reckoner.domain.governance.Role;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BreakRoutesTest {
  @Test
  void aServingAgentReconcilesWhatIsLoadedAndWhatASourceBrings(@TempDir Path directory) {
    Operator operator = OneIndex.create(directory);
    operator.ok(
        "load --home home --now "
            + Operator.newYork("2024-01-03T18:00")
            + " "
            + OneIndex.price(operator, "2024-01-03", "102"));
    operator.file(
        "home/reckoner.yaml",
        "sources: [{name: vendor, type: folder, path: ticker, settle: 1ms, every: 1s, reference:"
            + " ticker, pair: [ONE=UNO Index]}]\n");
    operator.file("home/ticker/read-back.csv", "date,series,value\n2024-01-03,UNO Index,120\n");
    String theirs = "date,index,level\n2024-01-02,ONE,100.0000\n2024-01-03,ONE,102.5000\n";
    assertThat(
            operator
                .run("load --home home " + operator.file("theirs.csv", theirs))
                .expect(Exit.REFUSED)
                .err())
        .contains("theirs.csv:2: these are levels of ONE", "with 'reference load'");
    assertThat(
            operator
                .ok("load --home home " + operator.file("others.csv", theirs.replace("ONE", "TWO")))
                .err())
        .contains("is taken as prices of components");

    try (Served served = new Served(operator, "home")) {
      Client agent = Client.ofNew(served, "agent-1", Role.CALCULATION_AGENT);
      Served.await("the ticker differs", () -> agent.get("breaks").ok().get("items").size() == 1);
      agent.upload("reference-levels", "files=theirs.csv", theirs, "tolerance", "-1").expect(400);
      agent.upload("reference-levels", "files=theirs.csv", theirs, "tolerance", "0.5").ok();
      Served.await("it alerts", () -> agent.get("alerts").ok().toString().contains("break B2"));

      assertThat(served.get("/metrics").body()).contains("reckoner_open_breaks 2");
      assertThat(agent.get("reconciliations").ok().findValuesAsText("verdict"))
          .containsExactly("differs", "differs");
      assertThat(agent.get("reconciliations/ONE?side=agent").ok().toString())
          .contains("102.0000", "102.5000");
      assertThat(operator.ok("reference show ONE --home home --format csv").rows())
          .containsExactly("2024-01-03,ONE,102.0000,102.5000,48.7805,48.7805,differs");
      Client reader = Client.ofNew(served, "reader-1", Role.READER);
      Stream.of("breaks", "reconciliations", "reconciliations/ONE")
          .forEach(path -> reader.get(path).expect(403));

      assertThat(
              agent
                  .post("breaks/B2/explain", "{'reason': 'Their price was stale'}")
                  .ok()
                  .get("closedBy")
                  .asText())
          .isEqualTo("agent-1");
      agent
          .post(
              "cases",
              "{'source': 'dissemination', 'subject': 'ONE', 'reason': 'Two digits were swapped'}")
          .ok();
      agent.post("reconciliations/ONE/end", "{'reason': 'The mandate is over'}").ok();
      assertThat(operator.ok("breaks --home home --all").out())
          .contains(
              "B1 (reported)", "it became case E1", "Closed by agent-1: Their price was stale");
      assertThat(operator.ok("reference --home home --format csv").rows())
          .singleElement()
          .asString()
          .startsWith("ONE,ticker,UNO,0,2024-01-03,102.0000,120,");
      operator.ok("verify --home home");
    }
  }
}
