package dev.reckoner.application.intake;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.Set;
import java.util.function.Function;

/**
 * A file's values, kept in columns: as objects, millions of them would keep the collector busy
 * copying.
 */
public final class ValueList extends AbstractList<Reading.Value> implements RandomAccess {
  private static final int LONG_DIGITS = 18;
  private static final byte WIDE = Byte.MIN_VALUE;

  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<LocalDate> days = new ArrayList<>();
  private final List<BigDecimal> wide = new ArrayList<>();
  private int[] series = new int[256];
  private int[] day = new int[256];
  private int[] lines = new int[256];
  private long[] unscaled = new long[256];
  private byte[] scales = new byte[256];
  private int size;

  public void add(String name, LocalDate date, BigDecimal value, int line) {
    if (size == lines.length) {
      int more = size < 1 << 20 ? 4 * size : size + size / 2;
      series = Arrays.copyOf(series, more);
      day = Arrays.copyOf(day, more);
      lines = Arrays.copyOf(lines, more);
      unscaled = Arrays.copyOf(unscaled, more);
      scales = Arrays.copyOf(scales, more);
    }
    Integer number = numbers.get(name);
    if (number == null) {
      number = names.size();
      numbers.put(name, number);
      names.add(name);
    }
    if (days.isEmpty() || !days.get(days.size() - 1).equals(date)) {
      days.add(date);
    }
    series[size] = number;
    day[size] = days.size() - 1;
    lines[size] = line;
    boolean fits = value.precision() <= LONG_DIGITS && Math.abs(value.scale()) <= Byte.MAX_VALUE;
    unscaled[size] = fits ? value.scaleByPowerOfTen(value.scale()).longValue() : wide.size();
    scales[size++] = fits ? (byte) value.scale() : WIDE;
    if (!fits) {
      wide.add(value);
    }
  }

  @Override
  public Reading.Value get(int i) {
    Objects.checkIndex(i, size);
    BigDecimal value =
        scales[i] == WIDE
            ? wide.get((int) unscaled[i])
            : BigDecimal.valueOf(unscaled[i], scales[i]);
    return new Reading.Value(names.get(series[i]), days.get(day[i]), value, lines[i]);
  }

  @Override
  public int size() {
    return size;
  }

  /** Any list of values, in columns. */
  public static ValueList of(List<Reading.Value> values) {
    if (values instanceof ValueList columns) {
      return columns;
    }
    ValueList columns = new ValueList();
    values.forEach(each -> columns.add(each.series(), each.date(), each.value(), each.line()));
    return columns;
  }

  public Set<String> series() {
    return Collections.unmodifiableSet(numbers.keySet());
  }

  public Optional<LocalDate> lastDate() {
    return days.stream().max(Comparator.naturalOrder());
  }

  /** Each series' values in the file's order, made only as they are asked for. */
  public <T> Map<String, List<T>> bySeries(Function<Reading.Value, T> as) {
    int[] counts = new int[names.size()];
    for (int i = 0; i < size; i++) {
      counts[series[i]]++;
    }
    int[][] places = new int[counts.length][];
    Arrays.setAll(places, number -> new int[counts[number]]);
    for (int i = size - 1; i >= 0; i--) {
      places[series[i]][--counts[series[i]]] = i;
    }
    Map<String, List<T>> all = new HashMap<>();
    numbers.forEach((name, number) -> all.put(name, new Some<>(places[number], as)));
    return all;
  }

  private final class Some<T> extends AbstractList<T> implements RandomAccess {
    private final int[] places;
    private final Function<Reading.Value, T> as;

    Some(int[] places, Function<Reading.Value, T> as) {
      this.places = places;
      this.as = as;
    }

    @Override
    public T get(int i) {
      return as.apply(ValueList.this.get(places[i]));
    }

    @Override
    public int size() {
      return places.length;
    }
  }
}
