package org.dcopkit.cluster.internal.transport;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import java.security.cert.CertificateException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;
import org.jspecify.annotations.Nullable;

/** Finds out whether TLS is why a coordinator hangs up, which a reset connection does not tell. */
public final class TlsProbe {
  private static final int MILLIS = 2000;

  private TlsProbe() {}

  /** Why no connection can succeed, if two tries agree on it; one may just have been unlucky. */
  public static Optional<String> obstacle(Address coordinator, @Nullable Tls tls) {
    return once(coordinator, tls)
        .filter(cause -> once(coordinator, tls).equals(Optional.of(cause)));
  }

  private static Optional<String> once(Address coordinator, @Nullable Tls tls) {
    try {
      if (!showsCertificate(coordinator)) {
        return tls == null ? Optional.empty() : Optional.of("it does not speak TLS");
      }
      return tls == null
          ? Optional.of("it requires mutual TLS, and this party has no certificate")
          : objection(coordinator, tls);
    } catch (IOException unreachable) {
      return Optional.empty();
    }
  }

  private static boolean showsCertificate(Address coordinator) throws IOException {
    try (SSLSocket socket =
        connect(coordinator, (SSLSocketFactory) SSLSocketFactory.getDefault())) {
      try {
        socket.startHandshake();
        return true;
      } catch (SocketTimeoutException e) {
        throw e;
      } catch (IOException e) {
        return e.getCause() instanceof CertificateException;
      }
    }
  }

  private static Optional<String> objection(Address coordinator, Tls tls) throws IOException {
    List<String> refusals = new ArrayList<>();
    String theirs = "it does not accept this party's certificate";
    try (SSLSocket socket = connect(coordinator, tls.context(refusals::add).getSocketFactory())) {
      try {
        // In TLS 1.3 the server judges the client after the handshake. If content, it stays silent.
        socket.startHandshake();
        return socket.getInputStream().read() < 0 ? Optional.of(theirs) : Optional.empty();
      } catch (SocketTimeoutException e) {
        return Optional.empty();
      } catch (IOException e) {
        return Optional.of(refusals.isEmpty() ? theirs : refusals.get(0));
      }
    }
  }

  private static SSLSocket connect(Address coordinator, SSLSocketFactory factory)
      throws IOException {
    SSLSocket socket = (SSLSocket) factory.createSocket();
    try {
      socket.setSSLParameters(Tls.parameters(true));
      socket.setSoTimeout(MILLIS);
      socket.connect(new InetSocketAddress(coordinator.host(), coordinator.port()), MILLIS);
      return socket;
    } catch (IOException e) {
      socket.close();
      throw e;
    }
  }
}
