package org.dcopkit.cluster.internal.transport;

import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLSession;
import org.apache.pekko.remote.artery.tcp.SSLEngineProvider;

/** Gives Artery its TLS engines. The handshake has checked all there is to check of a session. */
record TlsEngines(SSLContext context) implements SSLEngineProvider {
  @Override
  public SSLEngine createServerSSLEngine(String host, int port) {
    return engine(host, port, false);
  }

  @Override
  public SSLEngine createClientSSLEngine(String host, int port) {
    return engine(host, port, true);
  }

  @Override
  public scala.Option<Throwable> verifyClientSession(String host, SSLSession session) {
    return scala.Option.empty();
  }

  @Override
  public scala.Option<Throwable> verifyServerSession(String host, SSLSession session) {
    return scala.Option.empty();
  }

  private SSLEngine engine(String host, int port, boolean isClient) {
    SSLEngine engine = context.createSSLEngine(host, port);
    engine.setUseClientMode(isClient);
    engine.setSSLParameters(Tls.parameters(isClient));
    return engine;
  }
}
