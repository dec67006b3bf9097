package dev.reckoner.bootstrap.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.domain.Remedy;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RouteWordingTest {
  private static final List<Route> ROUTES = SurfaceTest.routes();

  @ParameterizedTest
  @EnumSource
  void eachRemedyIsARoute(Remedy.Use task) {
    assertThat(ROUTES)
        .map(route -> route.method() + " " + route.path())
        .contains(RouteWording.route(task));
  }

  @ParameterizedTest
  @EnumSource
  void eachInputIsAParameter(Remedy.Give input) {
    assertThat(ROUTES)
        .flatMap(Route::parameters)
        .map(Parameter::name)
        .contains(RouteWording.parameter(input));
  }
}
