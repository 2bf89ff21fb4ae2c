package org.dcopkit.kernel.internal.simulator;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How many ticks a message takes, drawn uniformly. */
record Delay(int least, int most) {
  static final int LONGEST = 10_000;
  static final Delay NONE = new Delay(1, 1);

  private static final Pattern UNIFORM = Pattern.compile("uniform:(\\d+)-(\\d+)");

  static Delay parse(Object text) {
    if (text.toString().equals("none")) {
      return NONE;
    }
    Matcher match = UNIFORM.matcher(text.toString());
    if (match.matches()) {
      int least = Integer.parseInt(match.group(1));
      int most = Integer.parseInt(match.group(2));
      if (least <= most && most <= LONGEST) {
        // Nothing arrives in the tick that it is sent in.
        return new Delay(Math.max(1, least), Math.max(1, most));
      }
    }
    throw new IllegalArgumentException();
  }

  @Override
  public String toString() {
    return equals(NONE) ? "none" : "uniform:" + least + "-" + most;
  }
}
