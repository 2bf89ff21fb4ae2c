package org.dcopkit.formats;

import java.io.BufferedWriter;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.dcopkit.api.InputException;
import org.dcopkit.formats.internal.Limits;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZIOException;
import org.tukaani.xz.XZOutputStream;

/** Replaces files in one step, and puts the failures of input and output in plain words. */
final class Disk {
  /** Writes the text of a file and returns what was lost. */
  interface Contents {
    List<String> writeTo(Writer out) throws IOException;
  }

  private Disk() {}

  static List<String> replace(Path file, Contents contents) throws IOException {
    boolean exists = Files.exists(file);
    if (exists && !Files.isRegularFile(file)) {
      throw new InputException("this is not a regular file, so it is left as it is");
    }
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    Path draft = target.resolveSibling(".dcop-" + UUID.randomUUID() + ".tmp");
    draft.toFile().deleteOnExit();
    try {
      List<String> lost;
      try (OutputStream bytes = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
          Writer out = compressing(bytes, FileName.of(file.toString()).compression())) {
        if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        lost = contents.writeTo(out);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      return lost;
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /**
   * A pipe, which fails when it is asked how much is left, as the JDK finds that out by seeking. It
   * always claims to have more, so that gzip looks for a further member.
   */
  static InputStream unseekable(InputStream in) {
    return new FilterInputStream(in) {
      @Override
      public int available() {
        return 1;
      }
    };
  }

  static String explain(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (e instanceof AccessDeniedException) {
      return "permission denied";
    } else if (e instanceof FileSystemException failure && failure.getReason() != null) {
      return failure.getReason();
    } else if (e instanceof EOFException) {
      return "the compressed data is cut short";
    } else if (e instanceof MemoryLimitException) {
      return "its xz dictionary passes the limit of " + (Limits.XZ_KIB >> 10) + " MiB";
    } else if (e instanceof ZipException || e instanceof XZIOException) {
      return "the compressed data is damaged: " + e.getMessage();
    }
    return String.valueOf(e.getMessage());
  }

  private static Writer compressing(OutputStream bytes, String compression) throws IOException {
    OutputStream packed =
        switch (compression) {
          case "gz" -> new GZIPOutputStream(bytes, 1 << 16);
          case "xz" -> new XZOutputStream(bytes, new LZMA2Options(3));
          default -> bytes;
        };
    return new BufferedWriter(new OutputStreamWriter(packed, StandardCharsets.UTF_8), 1 << 16);
  }
}
