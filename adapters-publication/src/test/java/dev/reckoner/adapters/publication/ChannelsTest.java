package dev.reckoner.adapters.publication;

import static dev.reckoner.adapters.publication.Fixtures.channel;
import static dev.reckoner.adapters.publication.Fixtures.daily;
import static dev.reckoner.adapters.publication.Fixtures.section;
import static dev.reckoner.adapters.publication.Fixtures.tree;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reckoner.application.delivery.Channel;
import dev.reckoner.application.port.setting.Problems;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChannelsTest {
  @TempDir Path home;

  @Test
  void everyErrorIsReportedAtOnceAndNoSecretIsRepeated() {
    Problems problems = new Problems();
    Channels.of(
        Stream.of(
                "name: a\ntype: folder\npaht: x\nindices: []\ntimeout: 0s",
                "name: A\ntype: pigeon",
                "name: b\ntype: sftp\nhost: 127.0.0.1\nuser: u\npassword: hunter2",
"""
name: c
type: webhook
url: http://desk.invalid/hunter2
headers/Authorization: hunter2
files: all
""",
"""
name: d
type: e-mail
host: 127.0.0.1
from: a@desk.invalid, b@desk.invalid
user: u
""",
                "name: e f\ntype: kafka\ntopic: a b\nproperties/acks: 0")
            .map(lines -> section(lines, problems))
            .toList(),
        home,
        Map.of(),
        new SimpleMeterRegistry());

    assertThatThrownBy(problems::refuseIfAny)
        .hasMessageContainingAll(
            "reckoner.yaml:3: unknown key 'paht'",
            "'path' is missing",
            "'indices' is empty",
            "timeout: choose",
            "used twice",
            "'pigeon' is not one of",
            "the server must be recognised",
            "password: a secret is not written here",
            "not encrypted",
            "Authorization: a secret is not written here",
            "'secret' is missing",
            "'all' is not one of",
            "not one e-mail address",
            "nobody to write to",
            "'password' is missing",
            "name: use up to",
            "at least one broker",
            "a topic's name",
            "'acks' cannot be set")
        .hasMessageNotContaining("hunter2");
  }

  @Test
  void aFolderLoadsNoOtherChannelsLibrary() throws Exception {
    List<URL> classPath = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      classPath.add(Path.of(entry).toUri().toURL());
    }
    Set<String> loaded = ConcurrentHashMap.newKeySet();
    try (URLClassLoader loader =
        new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            loaded.add(name);
            return super.findClass(name);
          }
        }) {
      ((Runnable)
              loader
                  .loadClass(FolderOnly.class.getName())
                  .getConstructor(Path.class)
                  .newInstance(home))
          .run();
    }

    assertThat(tree(home)).hasSize(2);
    assertThat(loaded)
        .anyMatch(name -> name.contains("fastcsv"))
        .noneMatch(
            name ->
                name.matches(
                    "(org\\.(apache\\.(kafka|sshd)|bouncycastle|eclipse\\.angus|dhatim)|jakarta)\\..*"));
  }

  /** Run in a class loader of its own. */
  public record FolderOnly(Path home) implements Runnable {
    @Override
    public void run() {
      try (Channel channel = channel(home, "type: folder\npath: published")) {
        channel.deliver(daily(1));
      }
    }
  }
}
