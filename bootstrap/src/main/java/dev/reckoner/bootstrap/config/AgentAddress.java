package dev.reckoner.bootstrap.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reckoner.domain.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/**
 * How commands reach the agent that holds a home: a port on loopback, and a secret that only the
 * home's owner can read.
 */
public record AgentAddress(int port, String secret) {
  public static AgentAddress fresh(int port) {
    byte[] secret = new byte[32];
    new SecureRandom().nextBytes(secret);
    return new AgentAddress(port, HexFormat.of().formatHex(secret));
  }

  public static boolean isPosted(Home home) {
    return Files.exists(home.agentAddress());
  }

  /** Empty if no agent has posted one. */
  public static Optional<AgentAddress> find(Home home) {
    try {
      List<String> lines = Files.readAllLines(home.agentAddress());
      return Optional.of(new AgentAddress(Integer.parseInt(lines.get(0)), lines.get(1)));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    } catch (IOException | NumberFormatException | IndexOutOfBoundsException e) {
      throw Refusal.of(
          Refusal.Kind.FORBIDDEN,
          "the agent is serving "
              + home.directory()
              + ", and "
              + home.agentAddress()
              + " cannot be read; give the command as the agent's own user, or use the API",
          e);
    }
  }

  /** The caller holds the home's lock. */
  public void post(Home home) {
    Path part = home.agentAddress().resolveSibling("agent.part");
    try {
      Files.deleteIfExists(part);
      if (part.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.createFile(
            part,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
      }
      Files.writeString(part, port + "\n" + secret + "\n");
      Files.move(part, home.agentAddress(), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw home.unwritable(e);
    }
  }

  public static void withdraw(Home home) {
    try {
      Files.deleteIfExists(home.agentAddress());
    } catch (IOException e) {
      throw home.unwritable(e);
    }
  }

  public boolean admits(String offered) {
    return MessageDigest.isEqual(secret.getBytes(UTF_8), offered.getBytes(UTF_8));
  }

  @Override
  public String toString() {
    return "port " + port;
  }
}
