package org.dcopkit.algorithms.auto;

import com.google.auto.service.AutoService;
import org.dcopkit.api.Options;
import org.dcopkit.api.model.Valuation;
import org.dcopkit.api.spi.Recipe;
import org.dcopkit.api.spi.Selector;

/** Chooses a stack from the shape of the problem. */
@AutoService(Selector.class)
public final class Auto implements Selector {
  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String description() {
    return "chooses a stack from the shape of the problem";
  }

  @Override
  public Recipe select(Survey survey, Options options) {
    return Recipe.EMPTY.with(
        Recipe.Part.ALGORITHM,
        survey.valuation() == Valuation.ADDITIVE ? "bnb-adopt-plus" : "syncbb");
  }
}
