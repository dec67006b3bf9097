package dev.reckoner.bootstrap.api;

import dev.reckoner.domain.Refusal;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What was sent, checked against a route's parameters. */
final class Arguments {
  private final Map<String, Object> values = new HashMap<>();

  /** Refuses with every problem at once. */
  Arguments(Sent sent, List<Parameter> parameters) {
    List<String> problems = new ArrayList<>();
    List<String> known = parameters.stream().map(Parameter::name).toList();
    Stream.concat(sent.texts().keySet().stream(), sent.files().keySet().stream())
        .filter(name -> !known.contains(name))
        .forEach(
            name ->
                problems.add(
                    "there is no parameter '"
                        + name
                        + "'; this route takes "
                        + (known.isEmpty() ? "none" : String.join(", ", known))));
    for (Parameter parameter : parameters) {
      try {
        read(sent, parameter);
      } catch (Refusal refusal) {
        problems.add(parameter.name() + ": " + refusal.getMessage());
      }
    }
    if (!problems.isEmpty()) {
      throw Refusal.of(problems);
    }
  }

  <T> Optional<T> find(String name, Class<T> type) {
    return Optional.ofNullable(values.get(name)).map(type::cast);
  }

  <T> T as(Class<T> input) {
    RecordComponent[] components = input.getRecordComponents();
    try {
      Constructor<T> constructor =
          input.getDeclaredConstructor(
              Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      return constructor.newInstance(
          Arrays.stream(components)
              .map(
                  each -> Parameter.isGroup(each) ? as(each.getType()) : values.get(each.getName()))
              .toArray());
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof Refusal refusal ? refusal : new IllegalStateException(e);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(input + " cannot be made", e);
    }
  }

  private void read(Sent sent, Parameter parameter) {
    String name = parameter.name();
    if (parameter.isFile() ? sent.texts().containsKey(name) : sent.files().containsKey(name)) {
      throw Refusal.of(
          parameter.isFile()
              ? "send it as a file of a form, with a file name"
              : "send it as text, not as a file");
    }
    List<?> given =
        parameter.isFile()
            ? sent.files().getOrDefault(name, List.of())
            : sent.texts().getOrDefault(name, List.of()).stream().map(parameter::parse).toList();
    if (given.isEmpty() && parameter.required()) {
      throw Refusal.of(
          parameter.isFile()
              ? "it is required, as a file in multipart/form-data"
              : "it is required");
    } else if (parameter.many()) {
      values.put(name, given);
    } else if (given.size() > 1) {
      throw Refusal.of("give it only once");
    } else if (given.size() == 1) {
      values.put(name, given.get(0));

    } else if (parameter.type() == boolean.class) {
      values.put(name, false);
    }
  }
}
