package dev.reckoner.application.watch;

import java.util.List;

/**
 * One thing that operators should hear of. Those with the same title go in one message.
 *
 * @param key the same for as long as it is the same thing, so that it is told once
 * @param indices none means all
 */
public record Concern(String key, String title, String text, List<String> indices) {}
