package org.dcopkit.cluster.internal.transport;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a process listens. Port 0 stands for any free one. */
public record Address(String host, int port) {
  public static final String FORM = "HOST or HOST:PORT, with an IPv6 address in brackets";

  private static final Pattern TEXT =
      Pattern.compile("([A-Za-z0-9][A-Za-z0-9.-]*|\\[[0-9A-Fa-f:.]+])(?::(\\d{1,5}))?");
  private static final Pattern LOOPBACK =
      Pattern.compile("localhost|\\[::1]|127(\\.(25[0-5]|2[0-4]\\d|1?\\d?\\d)){3}");

  /** Throws {@link IllegalArgumentException} if the text has not the {@link #FORM}. */
  public static Address parse(Object text) {
    Matcher match = TEXT.matcher(text.toString());
    if (!match.matches()) {
      throw new IllegalArgumentException();
    }
    int port = match.group(2) == null ? 0 : Integer.parseInt(match.group(2));
    if (port > 65_535) {
      throw new IllegalArgumentException();
    }
    return new Address(match.group(1).toLowerCase(Locale.ROOT), port);
  }

  /** Decided by the spelling, since what a name resolves to may change. */
  public boolean isLoopback() {
    return LOOPBACK.matcher(host).matches();
  }

  public boolean isWildcard() {
    return host.equals("0.0.0.0") || host.equals("[::]");
  }

  public Address orPort(int fallback) {
    return port == 0 ? new Address(host, fallback) : this;
  }

  @Override
  public String toString() {
    return port == 0 ? host : host + ":" + port;
  }
}
