/** The problem model, the contract of a node, and every SPI. */
module org.dcopkit.api {
  requires transitive org.jspecify;

  exports org.dcopkit.api;
  exports org.dcopkit.api.agent;
  exports org.dcopkit.api.format;
  exports org.dcopkit.api.model;
  exports org.dcopkit.api.runtime;
  exports org.dcopkit.api.spi;
}
