package org.dcopkit.formats;

import java.util.Locale;

/** The parts of a name such as {@code runs/a.wcsp.xz}; those that are absent are empty. */
record FileName(String stem, String extension, String compression) {
  static FileName of(String path) {
    String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    String compression = "";
    if (suffix(name).equals("gz") || suffix(name).equals("xz")) {
      compression = suffix(name);
      name = name.substring(0, name.lastIndexOf('.'));
    }
    int dot = name.lastIndexOf('.');
    return new FileName(dot > 0 ? name.substring(0, dot) : name, suffix(name), compression);
  }

  private static String suffix(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }
}
