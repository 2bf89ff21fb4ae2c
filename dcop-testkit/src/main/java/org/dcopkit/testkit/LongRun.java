package org.dcopkit.testkit;

import java.util.Optional;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Takes a property's number of trials and its seed from system properties, if they are set. */
final class LongRun implements AroundPropertyHook {
  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) {
    Optional.ofNullable(Integer.getInteger("dcop.trials"))
        .ifPresent(context.attributes()::setTries);
    Optional.ofNullable(System.getProperty("dcop.seed")).ifPresent(context.attributes()::setSeed);
    return property.execute();
  }
}
