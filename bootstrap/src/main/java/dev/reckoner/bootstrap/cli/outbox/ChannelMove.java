package dev.reckoner.bootstrap.cli.outbox;

import dev.reckoner.application.delivery.Outbox;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.bootstrap.cli.Exit;
import dev.reckoner.bootstrap.cli.Terminal;
import dev.reckoner.bootstrap.cli.WritingAction;
import jakarta.inject.Inject;
import picocli.CommandLine.Option;

/** A command that moves a channel's place in the outbox, back or on. */
abstract class ChannelMove extends WritingAction {
  @Option(
      names = "--channel",
      required = true,
      paramLabel = "NAME",
      description = "As in reckoner.yaml.")
  String name;

  @Inject Outbox outbox;

  abstract Outbox.Backlog move(Outbox outbox, Request request, String channel);

  @Override
  protected int run(Terminal terminal, Request request) {
    Outbox.Backlog backlog = move(outbox, request, name);
    terminal.say(
        backlog.messages() == 0
            ? backlog.channel() + " has no message waiting."
            : "Messages waiting for "
                + backlog.channel()
                + ": "
                + backlog.messages()
                + ", from "
                + backlog.next()
                + ". The agent, or the next 'run', delivers them.");
    return Exit.DONE;
  }
}
