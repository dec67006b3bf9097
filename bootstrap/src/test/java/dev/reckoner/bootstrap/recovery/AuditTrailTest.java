package dev.reckoner.bootstrap.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class AuditTrailTest extends ToldStory {
  @Test
  void findsCommitsByEachFilter() {
    assertThat(audit("--actor MEMBER-1"))
        .singleElement()
        .asString()
        .contains("member-1", "Weighed by the committee");
    assertThat(audit("--actor agent")).isNotEmpty().allMatch(row -> row.contains(",(agent),"));
    assertThat(audit("--action load --from 2024-02-05 --to 2024-02-05"))
        .satisfiesExactly(
            evening -> assertThat(evening).contains("prices-2024-02-05.csv"),
            morning -> assertThat(morning).contains("revision.csv"));
    assertThat(audit("--action load --from 2024-02-05 --to 2024-02-05T10:00:00-05:00")).hasSize(1);
    assertThat(audit("--text LATE-correction")).hasSize(1);
    assertThat(audit("--subject ustb13w --action load"))
        .singleElement()
        .asString()
        .contains("rates.csv");
    assertThat(audit("--subject e2")).hasSize(4);
    assertThat(audit("--text %")).isEmpty();
  }

  @Test
  void pagesThroughEveryCommitOnce() {
    List<String> all = audit("--limit 100");
    List<String> paged = new ArrayList<>(audit("--limit 10"));
    while (!paged.get(paged.size() - 1).startsWith("1,")) {
      paged.addAll(
          audit("--limit 10 --before " + paged.get(paged.size() - 1).replaceFirst(",.*", "")));
    }
    assertThat(paged).isEqualTo(all).hasSizeGreaterThan(20);
    assertThat(operator.ok("audit --home home --limit 10").err())
        .contains("--before " + (all.size() - 9));
    assertThat(operator.ok("audit --home home --limit " + all.size()).err()).isEmpty();
  }

  @Test
  void showsOneCommitButNoCredential() {
    assertThat(operator.ok("audit --home home --commit 2").out())
        .contains("Action:   load", "2023-11-06 5.25 from rates.csv");
    operator.ok("tokens create --home home --as member-1 --label nightly");
    String last = audit("--limit 1").get(0).replaceFirst(",.*", "");
    assertThat(operator.ok("audit --home home --format csv --commit " + last).rows())
        .anyMatch(row -> row.contains("token 'nightly' of member-1"))
        .anyMatch(row -> row.contains(",token-hash,") && row.endsWith(","));
    assertThat(operator.run("audit --home home --commit 999").expect(1).err())
        .contains("there is no commit 999");
  }

  @Test
  void keepsAReaderOut() {
    operator.ok("users add --home home reader-1 --role reader");
    for (String command :
        List.of(
            "audit",
            "verify",
            "backup --out b.zip",
            "evidence --index PAIR --from 2024-02-01 --to 2024-02-02 --out e.zip")) {
      assertThat(operator.run(command + " --home home --as reader-1").expect(1).err())
          .contains("reader-1 may not");
    }
    assertThat(directory).isDirectoryNotContaining("glob:**.{zip,part}");
  }

  private List<String> audit(String filters) {
    return operator.ok("audit --home home --format csv " + filters).rows();
  }
}
