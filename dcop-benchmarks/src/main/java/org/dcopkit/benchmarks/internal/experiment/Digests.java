package org.dcopkit.benchmarks.internal.experiment;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.dcopkit.api.InputException;

/** Short fingerprints, by which a resumed experiment knows what has not changed. */
final class Digests {
  private static final int BYTES = 12;

  private Digests() {}

  static String of(String text) {
    return hex(sha().digest(text.getBytes(StandardCharsets.UTF_8)));
  }

  static String of(Path file) {
    try (DigestOutputStream out = new DigestOutputStream(OutputStream.nullOutputStream(), sha())) {
      Files.copy(file, out);
      return hex(out.getMessageDigest().digest());
    } catch (IOException e) {
      throw new InputException(file.toString(), 0, "cannot be read: " + e.getMessage());
    }
  }

  private static String hex(byte[] digest) {
    return HexFormat.of().formatHex(digest, 0, BYTES);
  }

  private static MessageDigest sha() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
