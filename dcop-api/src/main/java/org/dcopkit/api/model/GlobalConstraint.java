package org.dcopkit.api.model;

import java.util.List;
import org.dcopkit.api.InputException;
import org.dcopkit.api.Options;
import org.dcopkit.api.Plugin;

/** A family of constraints of any arity, each defined by a violation measure. */
public interface GlobalConstraint extends Plugin {
  /**
   * The measure of one constraint of the family.
   *
   * @param domains the domains of the scope, by position
   * @param parameters the values of {@link #options()}
   * @throws InputException if the parameters do not fit the scope
   */
  Measure measure(List<Domain<?>> domains, Options parameters);
}
