package dev.reckoner.bootstrap.oversight;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.ledger.Store;
import dev.reckoner.application.people.People;
import dev.reckoner.application.people.Tokens;
import dev.reckoner.application.people.Users;
import dev.reckoner.bootstrap.cli.Operator;
import dev.reckoner.bootstrap.cli.Served;
import dev.reckoner.bootstrap.config.Home;
import dev.reckoner.bootstrap.wiring.Workplace;
import dev.reckoner.bootstrap.wiring.Workplaces;
import dev.reckoner.domain.governance.Actor;
import dev.reckoner.domain.governance.Role;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PeopleTest {
  private static final String PASSWORD = "a long enough password";

  @TempDir Path directory;

  private static String shown(Operator.Result result) {
    return result
        .out()
        .lines()
        .filter(line -> line.contains("shown only now: "))
        .map(line -> line.substring(line.lastIndexOf(' ') + 1))
        .findFirst()
        .orElseThrow();
  }

  private Workplace open() {
    return Workplace.open(new Home(directory.resolve("home")), Map.of(), true);
  }

  @Test
  void theHostRecoversOnlyASoleAdministratorAndItIsOnRecord() {
    Operator host = new Operator(directory);
    String lost =
        shown(
            host.ok("init --home home --definitions " + host.file("indices.yaml", Office.INDICES)));
    String recover = "users recover --home home --reason";

    try (Served unused = new Served(host, "home")) {
      assertThat(host.run(recover, "Lost").expect(1).err()).contains("stop the agent first");
    }
    assertThat(host.run(recover, " ").expect(1).err()).contains("--reason");
    Operator admin = host.with("RECKONER_PASSWORD", shown(host.ok(recover, "Lost")));

    host.with("RECKONER_PASSWORD", lost).run("users --home home --user admin").expect(1);
    assertThat(admin.ok("audit --home home --user admin --format csv").out())
        .contains("(host),reset-password,Lost (of admin)");
    admin.ok("users add --home home --user admin admin-2 --role administrator");
    assertThat(host.run(recover, "Lost").expect(1).err()).contains("more than one administrator");
    admin.ok("verify --home home --user admin");
  }

  @Test
  void anInstallationKnowsWhoGivesEachCommand() {
    Operator nobody = new Operator(directory);
    String first =
        shown(
            nobody.ok(
                "init --home home --definitions " + nobody.file("indices.yaml", Office.INDICES)));

    // Nothing works without a sign-in, and a sandbox's short cut is not one.
    assertThat(nobody.run("levels --home home").expect(1).err()).contains("needs a sign-in");
    assertThat(nobody.run("run --home home --as admin").expect(1).err()).contains("only a sandbox");
    assertThat(nobody.run("users --home home --user admin").expect(1).err())
        .contains("set RECKONER_PASSWORD");

    // The administrator makes a token, and adds an agent, who alone may load.
    String token =
        nobody
            .with("RECKONER_PASSWORD", first)
            .ok("tokens create --home home --user Admin")
            .out()
            .strip();
    Operator admin = nobody.with("RECKONER_TOKEN", token);
    assertThat(
            admin
                .run("users add --home home both --role administrator,calculation-agent")
                .expect(1)
                .err())
        .contains("separate teams");
    admin.ok("users add --home home agent-1 --role calculation-agent --no-password");
    String agentToken = admin.ok("tokens create --home home --for agent-1").out();
    String agent = " --home home --token-file " + nobody.file("agent.token", agentToken);
    String prices = nobody.file("prices.csv", "date,series,value\n2024-01-02,A,100\n");
    assertThat(admin.run("load --home home " + prices).expect(1).err())
        .contains("admin may not load");
    nobody.ok("load " + prices + agent);
    assertThat(nobody.run("users add friend --role voting-member" + agent).expect(1).err())
        .contains("may not keep the users and their tokens");
    assertThat(nobody.run("tokens revoke T1" + agent).expect(1).err())
        .contains("may not keep the users");
    assertThat(nobody.ok("tokens --format csv" + agent).rows())
        .singleElement()
        .asString()
        .startsWith("T2,agent-1");

    // Nobody widens their own roles, and disabling a user ends their tokens for good.
    assertThat(
            admin
                .run("users roles --home home admin --role administrator,voting-member --reason x")
                .expect(1)
                .err())
        .contains("their own account");
    assertThat(admin.run("users disable --home home agent-1").expect(1).err()).contains("--reason");
    admin.ok("users disable --home home agent-1 --reason left");
    admin.ok("users enable --home home agent-1 --reason back");
    assertThat(nobody.run("levels" + agent).expect(1).err()).contains("revoked");

    // The trail names them, and no row or commit of the ledger has a secret.
    assertThat(admin.ok("audit --home home --format csv").out())
        .contains("agent-1", "disable-user", "left");
    try (Workplace workplace = open()) {
      Store store = Workplaces.get(workplace, Store.class);
      assertThat(
              store.rowsOf(1, 99).stream()
                      .map(row -> new String(row.body(), UTF_8))
                      .collect(Collectors.joining())
                  + store.commits(1, 99))
          .contains("PBKDF2")
          .doesNotContain(first, token.substring(6), agentToken.strip().substring(6));
    }
    admin.ok("tokens revoke --home home T1");
    admin.run("users --home home").expect(1);
  }

  @Test
  void aNewPasswordOrRoleEndsASession() {
    Operator anyone = new Operator(directory);
    anyone.ok("init --sandbox --home home --index MQCP807E");
    assertThat(
            anyone
                .with("RECKONER_NEW_PASSWORD", "short")
                .run("users add --home home member-1 --role voting-member")
                .expect(1)
                .err())
        .contains("12 to 256");
    String first = shown(anyone.ok("users add --home home member-1 --role voting-member"));
    anyone
        .with("RECKONER_PASSWORD", first)
        .with("RECKONER_NEW_PASSWORD", PASSWORD)
        .ok("users password --home home --as member-1");
    try (Workplace workplace = open()) {
      People people = Workplaces.get(workplace, People.class);
      Users users = Workplaces.get(workplace, Users.class);
      Request administrator = Request.by(Actor.SANDBOX, "because");
      assertThatThrownBy(() -> people.signIn("member-1", first)).hasMessageContaining("is wrong");
      People.Session session = people.openSession("desk", "member-1", PASSWORD);
      String token =
          Workplaces.get(workplace, Tokens.class)
              .create(Request.by(session.actor()), "member-1", "", null)
              .secret();
      users.add(administrator, "reader", Set.of(Role.READER), null);
      assertThat(people.isCurrent(session)).isTrue();

      // A token follows its user's roles, and one wrong character spoils it.
      users.setRoles(administrator, "member-1", Set.of(Role.AUDITOR));
      assertThat(people.isCurrent(session)).isFalse();
      assertThat(people.byToken(token).roles()).containsExactly(Role.AUDITOR);
      assertThatThrownBy(
              () ->
                  people.byToken(
                      token.substring(0, token.length() - 1) + (token.endsWith("0") ? "1" : "0")))
          .hasMessageContaining("unknown");

      // A reset ends both.
      People.Session later = people.inSandboxAs("member-1");
      users.resetPassword(administrator, "member-1", first);
      assertThat(people.isCurrent(later)).isFalse();
      assertThatThrownBy(() -> people.byToken(token)).hasMessageContaining("revoked");
    }
  }

  @Test
  void aTokenExpiresToTheSecond() {
    Office office = new Office(directory);
    String token = office.operator.file("token", office.ok("reader", "tokens create --days 1"));
    String levels = "levels --home home --token-file " + token + " --now ";
    office.operator.ok(levels + Operator.newYork("2024-01-06T17:59:59"));
    assertThat(
            office.operator.run(levels + Operator.newYork("2024-01-06T18:00:00")).expect(1).err())
        .contains("expired");

    // Another installation's token in the shell does not lock a sandbox.
    assertThat(office.operator.with("RECKONER_TOKEN", "elsewhere").ok("levels --home home").err())
        .contains("without a sign-in");
  }
}
