package dev.reckoner.bootstrap.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Programs written against a release keep working. The list only ever grows. */
class SurfaceTest {
  @Test
  void everyReleasedRouteIsStillThere() throws IOException {
    List<String> released = Files.readAllLines(Path.of("src/test/resources/released-routes.txt"));
    assertThat(released).isNotEmpty();
    assertThat(Api.ROUTES).map(route -> route.method() + " " + route.path()).containsAll(released);
  }
}
