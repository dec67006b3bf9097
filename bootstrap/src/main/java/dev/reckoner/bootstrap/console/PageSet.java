package dev.reckoner.bootstrap.console;

/** Some of the pages, and their forms. Guice hands it the workflows that they call. */
interface PageSet {
  void addTo(Routes routes);
}
