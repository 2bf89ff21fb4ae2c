package org.dcopkit.cluster;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/** A proxy in front of a port on loopback, which records what passes and does it harm. */
public final class FaultyLink implements AutoCloseable {
  private final ServerSocket front = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final int back;
  private final List<Socket> open = new CopyOnWriteArrayList<>();
  private final List<ByteArrayOutputStream> inward = new CopyOnWriteArrayList<>();
  private final List<ByteArrayOutputStream> outward = new CopyOnWriteArrayList<>();
  private final AtomicInteger outages = new AtomicInteger();
  private volatile boolean isDown;
  private volatile long nanosPerByte;
  private volatile Duration delay = Duration.ZERO;

  public FaultyLink(int back) throws IOException {
    this.back = back;
    daemon(this::accept);
  }

  public static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  public String address() {
    return "127.0.0.1:" + front.getLocalPort();
  }

  /** Slows each direction of each connection. */
  public void limit(long bytesPerSecond, Duration eachRead) {
    nanosPerByte = 1_000_000_000 / bytesPerSecond;
    delay = eachRead;
  }

  /** The bytes that have reached the port. */
  public long bytes() {
    return inward.stream().mapToLong(ByteArrayOutputStream::size).sum();
  }

  public int connections() {
    return inward.size();
  }

  /** Whether these bytes, a character each, have reached the port. */
  public boolean hasCarried(String text) {
    return contains(inward, text);
  }

  /** The same for the other direction. */
  public boolean hasCarriedBack(String text) {
    return contains(outward, text);
  }

  private static boolean contains(List<ByteArrayOutputStream> records, String text) {
    return records.stream()
        .anyMatch(one -> one.toString(StandardCharsets.ISO_8859_1).contains(text));
  }

  /**
   * Lets nothing through until {@link #restore}. The present connections stay open and are dead for
   * good, which is the worst that TCP's backoff can do.
   */
  public void blackOut() {
    isDown = true;
    outages.incrementAndGet();
  }

  public void restore() {
    isDown = false;
  }

  /** Drops every connection, with what is on its way. */
  public void reset() {
    for (Socket socket : List.copyOf(open)) {
      open.remove(socket);
      try {
        socket.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  @Override
  public void close() throws IOException {
    front.close();
    reset();
  }

  private void accept() {
    while (!front.isClosed()) {
      try {
        connect(front.accept());
      } catch (IOException e) {
        // The port behind is not open yet, or the one in front no longer.
      }
    }
  }

  private void connect(Socket outer) throws IOException {
    int outage = outages.get();
    Socket inner;
    try {
      if (isDown) {
        throw new IOException("the link is down");
      }
      inner = new Socket(InetAddress.getLoopbackAddress(), back);
    } catch (IOException e) {
      outer.close();
      throw e;
    }
    open.addAll(List.of(outer, inner));
    daemon(() -> pump(outer, inner, inward, outage));
    daemon(() -> pump(inner, outer, outward, outage));
  }

  private void pump(Socket from, Socket to, List<ByteArrayOutputStream> records, int outage) {
    ByteArrayOutputStream record = new ByteArrayOutputStream();
    records.add(record);
    byte[] buffer = new byte[1 << 14];
    try {
      to.setTcpNoDelay(true);
      for (int size;
          (size = from.getInputStream().read(buffer)) >= 0 && outage == outages.get(); ) {
        LockSupport.parkNanos(delay.toNanos() + size * nanosPerByte);
        to.getOutputStream().write(buffer, 0, size);
        record.write(buffer, 0, size);
      }
    } catch (IOException e) {
      // Either side has gone.
    }
    if (outage == outages.get()) {
      try (from;
          to) {
        open.removeAll(List.of(from, to));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private static void daemon(Runnable task) {
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
  }
}
