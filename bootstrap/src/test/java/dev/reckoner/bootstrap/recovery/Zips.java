package dev.reckoner.bootstrap.recovery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.ledger.Chain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Reads and rewrites zips of text files. */
final class Zips {
  private Zips() {}

  static Map<String, String> read(Path zip) throws IOException {
    Map<String, String> files = new LinkedHashMap<>();
    try (ZipInputStream in = new ZipInputStream(Files.newInputStream(zip), UTF_8)) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        files.put(entry.getName(), new String(in.readAllBytes(), UTF_8));
      }
    }
    return files;
  }

  /** Changes one file, and its checksum in the manifest with it. */
  static void edit(Path zip, String name, UnaryOperator<String> change) throws IOException {
    Map<String, String> files = read(zip);
    String old = files.get(name);
    String changed = change.apply(old);
    assertThat(changed).as("the edit of %s", name).isNotEqualTo(old);
    files.put(name, changed);
    files.compute(
        "manifest.json",
        (key, manifest) ->
            manifest.replace(
                ": \"" + Chain.sha256(old.getBytes(UTF_8)),
                ": \"" + Chain.sha256(changed.getBytes(UTF_8))));
    write(zip, files);
  }

  static void write(Path zip, Map<String, String> files) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip), UTF_8)) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        out.putNextEntry(new ZipEntry(file.getKey()));
        out.write(file.getValue().getBytes(UTF_8));
      }
    }
  }
}
