package org.dcopkit.formats.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Gives distinct names that a format can spell, keeping those that it can. */
public final class Names {
  private Names() {}

  /**
   * The names, each replaced if it is repeated or not valid.
   *
   * @param valid must accept a letter followed by letters, digits and underscores, except for
   *     reserved words that do not start with {@code v_}
   */
  public static List<String> spell(List<String> names, Predicate<String> valid) {
    Set<String> taken = new HashSet<>(names);
    Set<String> kept = new HashSet<>();
    List<String> spelled = new ArrayList<>();
    for (String name : names) {
      String result = name;
      if (name.length() > Limits.WORD / 2 || !valid.test(name) || !kept.add(name)) {
        result = name.substring(0, Math.min(60, name.length())).replaceAll("[^\\p{L}\\d_]", "_");
        result = valid.test(result) ? result : "v_" + result;
        while (!taken.add(result)) {
          result += "_" + spelled.size();
        }
      }
      spelled.add(result);
    }
    return spelled;
  }
}
