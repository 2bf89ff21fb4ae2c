/** Generators, the oracle and the contracts. */
module org.dcopkit.testkit {
  requires transitive org.dcopkit.kernel;
  requires transitive net.jqwik.api;
  requires com.fasterxml.jackson.databind;

  exports org.dcopkit.testkit;

  opens org.dcopkit.testkit;
}
