package org.dcopkit.cli;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;

/** Stands in front of a port on loopback, records what goes there, and can cut the line. */
final class Relay implements AutoCloseable {
  private final ServerSocket front = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final int back = Launched.freePort();
  private final List<Socket> open = new CopyOnWriteArrayList<>();
  private final List<StringBuffer> heard = new CopyOnWriteArrayList<>();
  private final AtomicLong bytes = new AtomicLong();
  private final AtomicLong swallowed = new AtomicLong();
  private volatile boolean isDown;

  Relay() throws IOException {
    daemon(this::accept);
  }

  String address() {
    return "127.0.0.1:" + front.getLocalPort();
  }

  /** The options that put a process behind it. */
  List<String> options() {
    return List.of("-Plisten=127.0.0.1:" + back, "-Padvertise=" + address());
  }

  long bytes() {
    return bytes.get();
  }

  /** How often these bytes, a character each, have come in. */
  long count(String text) {
    Pattern pattern = Pattern.compile(text, Pattern.LITERAL);
    return heard.stream().mapToLong(one -> pattern.matcher(one.toString()).results().count()).sum();
  }

  /** Swallows what is on its way for a while, and then drops every connection. */
  long cut(Duration outage) throws IOException, InterruptedException {
    isDown = true;
    Thread.sleep(outage.toMillis());
    drop();
    isDown = false;
    return swallowed.getAndSet(0);
  }

  @Override
  public void close() throws IOException {
    front.close();
    drop();
  }

  private void drop() throws IOException {
    for (Socket socket : List.copyOf(open)) {
      socket.close();
      open.remove(socket);
    }
  }

  private void accept() {
    while (!front.isClosed()) {
      try {
        Socket outer = front.accept();
        daemon(() -> connect(outer));
      } catch (IOException e) {
        return;
      }
    }
  }

  @SuppressWarnings("JdkObsolete") // The test reads the record while it grows.
  private void connect(Socket outer) {
    try (outer;
        Socket inner = new Socket(InetAddress.getLoopbackAddress(), back)) {
      open.addAll(List.of(outer, inner));
      inner.setTcpNoDelay(true);
      StringBuffer record = new StringBuffer();
      heard.add(record);
      // Artery sends one way on each connection.
      InputStream in = outer.getInputStream();
      byte[] buffer = new byte[1 << 16];
      boolean isBroken = false;
      for (int size = in.read(buffer); size >= 0; size = in.read(buffer)) {
        isBroken |= isDown;
        if (isBroken) {
          swallowed.addAndGet(size);
          if (!isDown) {
            return;
          }
        } else {
          record.append(new String(buffer, 0, size, StandardCharsets.ISO_8859_1));
          bytes.addAndGet(size);
          inner.getOutputStream().write(buffer, 0, size);
        }
      }
    } catch (IOException e) {
      // Either side has gone, and now the other is dropped too.
    }
  }

  private static void daemon(Runnable task) {
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
  }
}
