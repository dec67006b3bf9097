package dev.reckoner.adapters.marketdata.source;

import dev.reckoner.application.intake.Source;
import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.application.port.setting.Section;
import dev.reckoner.application.port.setting.Surroundings;
import dev.reckoner.application.port.sftp.Sftp;
import dev.reckoner.application.port.sftp.SshAccount;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Hands over the whole files in a tray, and then files them away or remembers them. */
final class DropFolderSource implements Subscription.Fetcher {
  private enum Afterwards {
    MOVE,
    LEAVE
  }

  private final Subscription subscription;
  private final Guard guard;
  private final DropFolder dropFolder;
  private final Readiness readiness;
  private final Afterwards afterwards;
  private final int daysBack;
  private final Set<DropFolder.Entry> handedOver = new HashSet<>();

  private DropFolderSource(
      Subscription subscription,
      Section section,
      DropFolder dropFolder,
      Duration usualSettle,
      Afterwards usual) {
    this.subscription = subscription;
    this.dropFolder = dropFolder;
    guard = subscription.guard();
    readiness = new Readiness(section, usualSettle);
    afterwards =
        section.optional("afterwards", text -> Words.parse(Afterwards.class, text)).orElse(usual);
    daysBack = Subscription.daysBack(section, 7);
  }

  static DropFolderSource folder(
      Subscription subscription, Section section, Surroundings surroundings) {
    Path folder =
        section
            .required(
                "path",
                text -> {
                  Path path = surroundings.path(text);
                  if (surroundings.path(".").startsWith(path)
                      || path.startsWith(surroundings.path("store"))) {
                    throw Refusal.of(
                        "the home directory's own files would be taken; choose a folder of its own,"
                            + " as inbox");
                  }
                  return path;
                })
            .orElse(surroundings.home());
    return new DropFolderSource(
        subscription, section, new LocalDropFolder(folder), Duration.ofSeconds(2), Afterwards.MOVE);
  }

  static DropFolderSource sftp(
      Subscription subscription, Section section, Surroundings surroundings, Sftp sftp) {
    DropFolder dropFolder =
        new SftpDropFolder(
            sftp.connection(SshAccount.read(section, surroundings), subscription.guard().timeout()),
            section.optionalText("path").orElse("."));
    return new DropFolderSource(
        subscription, section, dropFolder, Duration.ofSeconds(5), Afterwards.LEAVE);
  }

  @Override
  public synchronized void fetch(LocalDate today, Source.Receiver receiver) {
    Troubles troubles = new Troubles();
    try {
      for (DropFolder.Entry file :
          troubles.attempt("its folder", () -> due(today)).orElse(List.of())) {
        troubles
            .attempt(file.name(), () -> read(file))
            .flatMap(content -> content)
            .ifPresent(
                content -> {
                  boolean taken =
                      receiver.receive(
                          new SourceFile(file.name(), content), subscription.options());
                  troubles.attempt(file.name(), () -> finish(file, taken));
                });
      }
    } finally {
      dropFolder.release();
    }
    troubles.refuseIfAny(subscription.name());
  }

  private List<DropFolder.Entry> due(LocalDate today) {
    List<DropFolder.Entry> listing = guard.call(dropFolder::list);
    handedOver.retainAll(new HashSet<>(listing));
    Instant since =
        afterwards == Afterwards.MOVE
            ? Instant.MIN
            : today.minusDays(daysBack).atStartOfDay(ZoneOffset.UTC).toInstant();
    return readiness.whole(
        listing,
        file -> !handedOver.contains(file) && !file.modified().isBefore(since),
        dropFolder,
        guard);
  }

  /** Nothing if it has changed since it was watched: a later fetch takes it. */
  private Optional<byte[]> read(DropFolder.Entry file) {
    if (file.size() > subscription.sizeLimit()) {
      throw Trouble.tooLarge(subscription.sizeLimit());
    }
    return guard.call(
        () -> {
          if (!isUnchanged(file)) {
            return Optional.empty();
          }
          byte[] content = dropFolder.read(file.name(), (int) file.size() + 1);
          if (!isUnchanged(file)) {
            return Optional.empty();
          }
          if (content.length != file.size()) {
            throw Trouble.passing(
                "the download was cut short: " + content.length + " of " + file.size() + " bytes");
          }
          return Optional.of(content);
        });
  }

  private boolean finish(DropFolder.Entry file, boolean taken) {
    return afterwards == Afterwards.LEAVE
        ? handedOver.add(file)
        : guard.call(() -> fileAway(file, taken ? "done" : "refused"));
  }

  private boolean fileAway(DropFolder.Entry file, String subfolder) throws IOException {
    String name = freeName(file, subfolder);
    // A file that was replaced while the receiver worked has not been read yet.
    if (!isUnchanged(file)) {
      return false;
    }
    dropFolder.move(file.name(), subfolder, name);
    Optional<String> marker = readiness.marker(file.name());
    if (marker.isPresent()) {
      dropFolder.delete(marker.get());
    }
    return true;
  }

  /** Vendors use one name day after day, and no earlier file may be lost to that. */
  private String freeName(DropFolder.Entry file, String subfolder) throws IOException {
    String name = file.name();
    for (int copy = 1; dropFolder.has(subfolder + "/" + name); copy++) {
      name =
          file.modified().toString().replaceAll("\\..*|\\W", "") + "-" + copy + "-" + file.name();
    }
    return name;
  }

  private boolean isUnchanged(DropFolder.Entry file) throws IOException {
    return dropFolder.find(file.name()).equals(Optional.of(file));
  }
}
