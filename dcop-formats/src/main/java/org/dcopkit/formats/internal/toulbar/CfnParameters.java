package org.dcopkit.formats.internal.toulbar;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import org.dcopkit.api.InputException;
import org.dcopkit.api.model.Variable;
import org.jspecify.annotations.Nullable;

/** The parameters of a keyword as CFN writes them. */
record CfnParameters(CfnSyntax syntax, Function<String, Variable<?>> variables)
    implements Parameters {
  @Override
  public String word(String tag) {
    syntax.tag(tag);
    return syntax.words.next("a parameter");
  }

  @Override
  public long whole(String tag, long least, long most) {
    syntax.tag(tag);
    return syntax.words.whole(tag.isEmpty() ? "a parameter" : "'" + tag + "'", least, most);
  }

  @Override
  public @Nullable BigDecimal penalty(String tag) {
    BigDecimal cost = syntax.cost(word(tag));
    if (cost != null && cost.signum() == (syntax.maximize ? 1 : -1)) {
      throw new InputException(
          "a violation cannot be a gain: its cost must not be "
              + (syntax.maximize ? "positive" : "negative"));
    }
    return cost == null ? null : cost.abs();
  }

  @Override
  public Optional<BigDecimal> cost() {
    return Optional.ofNullable(syntax.cost(word("")));
  }

  @Override
  public Variable<?> variable() {
    return variables.apply(word(""));
  }

  @Override
  public void list(String tag, Runnable item) {
    syntax.tag(tag);
    syntax.open("'" + tag + "'");
    while (!syntax.closes()) {
      item.run();
    }
  }

  @Override
  public void list(String tag, int length, Runnable item) {
    syntax.tag(tag);
    syntax.open("'" + tag + "'");
    for (int i = 0; i < length; i++) {
      item.run();
    }
    syntax.close("the " + length + " items of '" + tag + "'");
  }

  @Override
  public void row(Runnable fields) {
    syntax.open("an item");
    fields.run();
    syntax.close("an item");
  }

  @Override
  public boolean hasMore() {
    return !syntax.atEnd();
  }

  @Override
  public boolean isCounted() {
    return false;
  }
}
