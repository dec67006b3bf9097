package dev.reckoner.domain.edition;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The worlds whose levels each edition must give for ever. They share no code with the property
 * tests' worlds, which are free to grow.
 *
 * <p>Never change what one of them draws, or the order of its draws. If a new edition's correction
 * needs other inputs, add worlds under new names, for that edition and later ones only: the files
 * of the earlier editions then stay as they are.
 */
final class FrozenWorlds {
  private FrozenWorlds() {}

  /** By name, in the order of the edition's file. */
  static Map<String, Supplier<World>> of(Edition edition) {
    Map<String, Supplier<World>> worlds = new LinkedHashMap<>();
    if (edition.number() >= 1) {
      worlds.put("ties", EdgeWorlds::ties);
      worlds.put("stops", EdgeWorlds::stops);
      worlds.put("holidays", EdgeWorlds::holidays);
      worlds.put("release", EdgeWorlds::release);
      worlds.put("strays", EdgeWorlds::strays);
      IntStream.rangeClosed(1, 24)
          .forEach(seed -> worlds.put("nested-" + seed, () -> nested(seed)));
      IntStream.rangeClosed(1, 24)
          .forEach(seed -> worlds.put("ragged-" + seed, () -> ragged(seed)));
    }
    if (edition.number() >= 2) {
      worlds.put("freezes", EdgeWorlds::freezes);
    }
    return worlds;
  }

  /** Ten weeks of indices built on each other, with data to the end. */
  private static World nested(int seed) {
    Dice dice = new Dice(seed, 70);
    World world = new World(dice.day(dice.days + 3));
    new SeededIndices(world, dice, new SeededMarket(world, dice, false)).nested();
    return world;
  }

  /** Three weeks in which values come late, go missing or are held. */
  private static World ragged(int seed) {
    Dice dice = new Dice(-seed, 20);
    World world = new World(dice.day(dice.days + 3));
    new SeededIndices(world, dice, new SeededMarket(world, dice, true)).apart();
    return world;
  }
}
