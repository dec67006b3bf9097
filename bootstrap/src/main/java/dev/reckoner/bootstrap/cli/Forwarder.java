package dev.reckoner.bootstrap.cli;

import dev.reckoner.bootstrap.config.AgentAddress;
import dev.reckoner.bootstrap.config.Home;
import dev.reckoner.bootstrap.config.HomeLock;
import dev.reckoner.domain.Refusal;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Has the agent run a command. It needs nothing but the JDK, and so starts quickly. */
final class Forwarder {
  private static final Pattern OWN_FILE =
      Pattern.compile("(--[a-z-]+=)?/(?:dev|proc/self)/(stdin|stdout|stderr|fd/\\d+)");
  private static final Map<String, String> STREAMS =
      Map.of("stdin", "fd/0", "stdout", "fd/1", "stderr", "fd/2");

  private Forwarder() {}

  /** The agent that holds the home which some arguments name. */
  static Optional<AgentAddress> agentNamedIn(List<String> args, Terminal terminal) {
    int at = args.indexOf("--home");
    if (at < 0 || at + 1 == args.size()) {
      return Optional.empty();
    }
    Home home;
    try {
      home = new Home(terminal.resolve(Path.of(args.get(at + 1))));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
    if (!AgentAddress.isPosted(home)) {
      return Optional.empty();
    }
    Optional<AgentAddress> agent = AgentAddress.find(home);
    Optional<HomeLock> free = HomeLock.tryTake(home);
    free.ifPresent(HomeLock::close);
    return free.isPresent() ? Optional.empty() : agent;
  }

  /** Gives the exit status. */
  static int forward(AgentAddress agent, List<String> args, Terminal terminal) {
    try (Socket socket = new Socket(Proxy.NO_PROXY)) {
      socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), agent.port()));
      DataOutputStream out =
          new DataOutputStream(new BufferedOutputStream(socket.getOutputStream()));
      out.writeUTF(agent.secret());
      out.writeUTF(terminal.directory().toAbsolutePath().toString());
      out.writeBoolean(terminal.interactive());
      Frames.write(out, args.stream().map(Forwarder::asOthersSeeIt).toList());
      Frames.write(
          out,
          terminal.environment().entrySet().stream()
              .filter(variable -> variable.getKey().startsWith("RECKONER_"))
              .flatMap(variable -> Stream.of(variable.getKey(), variable.getValue()))
              .toList());
      out.flush();
      return relay(new DataInputStream(new BufferedInputStream(socket.getInputStream())), terminal);
    } catch (IOException e) {
      throw Refusal.of(
          Refusal.Kind.UNAVAILABLE,
          "the agent that serves this home did not finish the command, and may be stopping; 'audit'"
              + " shows whether it was recorded. Try again",
          e);
    }
  }

  private static int relay(DataInputStream in, Terminal terminal) throws IOException {
    for (int kind = in.readByte(); kind != Frames.EXIT; kind = in.readByte()) {
      byte[] bytes = in.readNBytes(in.readInt());
      if (kind == Frames.ERR) {
        terminal.out().flush();
      }
      (kind == Frames.OUT ? terminal.out() : terminal.err()).writeBytes(bytes);
    }
    return in.readInt();
  }

  /** To the agent, /dev/stdin would be its own. */
  private static String asOthersSeeIt(String arg) {
    Matcher own = OWN_FILE.matcher(arg);
    return own.matches()
        ? Objects.toString(own.group(1), "")
            + "/proc/"
            + ProcessHandle.current().pid()
            + "/"
            + STREAMS.getOrDefault(own.group(2), own.group(2))
        : arg;
  }
}
