package org.dcopkit.cluster.internal.transport;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.security.cert.CertificateException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;
import org.jspecify.annotations.Nullable;

/** Finds out why the coordinator does not answer, since Artery only tries again in silence. */
public final class TlsProbe {
  private static final int MILLIS = 2000;

  private TlsProbe() {}

  public static boolean isListening(Address coordinator) {
    try (Socket socket = new Socket()) {
      socket.connect(new InetSocketAddress(coordinator.host(), coordinator.port()), MILLIS);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** Why no connection can succeed, if a handshake shows that. */
  public static Optional<String> obstacle(Address coordinator, @Nullable Tls tls) {
    List<String> refusals = new ArrayList<>();
    SSLSocketFactory factory =
        tls == null
            ? (SSLSocketFactory) SSLSocketFactory.getDefault()
            : tls.context(refusals::add).getSocketFactory();
    try (Socket plain = new Socket()) {
      plain.connect(new InetSocketAddress(coordinator.host(), coordinator.port()), MILLIS);
      plain.setSoTimeout(MILLIS);
      SSLSocket socket =
          (SSLSocket) factory.createSocket(plain, coordinator.host(), coordinator.port(), true);
      socket.setSSLParameters(Tls.parameters(true));
      return tls == null ? withoutKey(socket) : withKey(socket, refusals);
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static Optional<String> withoutKey(SSLSocket socket) throws IOException {
    try {
      socket.startHandshake();
    } catch (IOException e) {
      if (!(e.getCause() instanceof CertificateException)) {
        throw e;
      }
    }
    return Optional.of("it requires mutual TLS, and this node has no certificate");
  }

  private static Optional<String> withKey(SSLSocket socket, List<String> refusals) {
    String cause = "it does not speak TLS";
    try {
      socket.startHandshake();
      // In TLS 1.3 the server judges the client after the handshake. If content, it stays silent.
      cause = "it does not accept this node's certificate";
      return socket.getInputStream().read() < 0 ? Optional.of(cause) : Optional.empty();
    } catch (SocketTimeoutException e) {
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(
          refusals.isEmpty() ? cause + " (" + e.getMessage() + ")" : refusals.get(0));
    }
  }
}
