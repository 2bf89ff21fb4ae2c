package org.dcopkit.cluster.internal.transport;

import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.Collections;
import java.util.function.Consumer;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509ExtendedTrustManager;
import org.dcopkit.api.InputException;

/** Mutual TLS 1.3: this process's key, and the authorities whose certificates it accepts. */
public final class Tls {
  /** An option would show in the list of processes and in the result. */
  static final String PASSWORD = "DCOP_KEYSTORE_PASSWORD";

  private final KeyManager[] keys;
  private final X509ExtendedTrustManager trust;

  private Tls(KeyManager[] keys, X509ExtendedTrustManager trust) {
    this.keys = keys;
    this.trust = trust;
  }

  static Tls load(Path keystore, Path authorities) {
    String password = System.getenv(PASSWORD);
    if (password == null) {
      throw new InputException(keystore.toString(), 0, "set " + PASSWORD + " to its password");
    }
    return new Tls(keys(keystore, password.toCharArray()), trust(authorities));
  }

  /** A context that tells {@code refusals} why it turns a certificate down. */
  SSLContext context(Consumer<String> refusals) {
    try {
      SSLContext context = SSLContext.getInstance("TLSv1.3");
      context.init(keys, new TrustManager[] {new Explaining(trust, refusals)}, null);
      return context;
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this JVM lacks TLS 1.3", e);
    }
  }

  /** A client checks that the certificate names the host, and a server demands one. */
  static SSLParameters parameters(boolean isClient) {
    SSLParameters parameters = new SSLParameters();
    parameters.setProtocols(new String[] {"TLSv1.3"});
    if (isClient) {
      parameters.setEndpointIdentificationAlgorithm("HTTPS");
    } else {
      parameters.setNeedClientAuth(true);
    }
    return parameters;
  }

  static SSLEngine engine(SSLContext context, Address peer, boolean isClient) {
    SSLEngine engine = context.createSSLEngine(peer.host(), peer.port());
    engine.setUseClientMode(isClient);
    engine.setSSLParameters(parameters(isClient));
    return engine;
  }

  static String rootCause(Throwable failure) {
    Throwable cause = failure.getCause();
    return cause == null ? String.valueOf(failure.getMessage()) : rootCause(cause);
  }

  private static KeyManager[] keys(Path file, char[] password) {
    try (InputStream in = Files.newInputStream(file)) {
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(in, password);
      boolean hasKey = false;
      for (String alias : Collections.list(store.aliases())) {
        hasKey |= store.isKeyEntry(alias);
      }
      if (!hasKey) {
        throw new InputException(file.toString(), 0, "holds no private key");
      }
      KeyManagerFactory factory = KeyManagerFactory.getInstance("SunX509");
      factory.init(store, password);
      return factory.getKeyManagers();
    } catch (IOException | GeneralSecurityException e) {
      throw new InputException(file.toString(), 0, "cannot be read as a keystore: " + e);
    }
  }

  private static X509ExtendedTrustManager trust(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(null, null);
      for (Certificate one : CertificateFactory.getInstance("X.509").generateCertificates(in)) {
        store.setCertificateEntry("authority" + store.size(), one);
      }
      if (store.size() == 0) {
        throw new InputException(file.toString(), 0, "holds no certificate");
      }
      TrustManagerFactory factory = TrustManagerFactory.getInstance("PKIX");
      factory.init(store);
      return (X509ExtendedTrustManager) factory.getTrustManagers()[0];
    } catch (IOException | GeneralSecurityException e) {
      throw new InputException(file.toString(), 0, "cannot be read as certificates: " + e);
    }
  }

  /** Leaves every decision to the JDK, and passes on its reasons. */
  private static final class Explaining extends X509ExtendedTrustManager {
    private interface Check {
      void run() throws CertificateException;
    }

    private final X509ExtendedTrustManager judge;
    private final Consumer<String> refusals;

    Explaining(X509ExtendedTrustManager judge, Consumer<String> refusals) {
      this.judge = judge;
      this.refusals = refusals;
    }

    private void check(X509Certificate[] chain, Check check) throws CertificateException {
      try {
        check.run();
      } catch (CertificateException e) {
        refusals.accept(
            "the certificate of %s, issued by %s, is not valid here: %s"
                .formatted(
                    chain[0].getSubjectX500Principal(),
                    chain[0].getIssuerX500Principal(),
                    rootCause(e)));
        throw e;
      }
    }

    /** None is named, so that a stranger shows its certificate and the refusal can name it. */
    @Override
    public X509Certificate[] getAcceptedIssuers() {
      return new X509Certificate[0];
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String type, SSLEngine engine)
        throws CertificateException {
      check(chain, () -> judge.checkClientTrusted(chain, type, engine));
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String type, Socket socket)
        throws CertificateException {
      check(chain, () -> judge.checkClientTrusted(chain, type, socket));
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String type)
        throws CertificateException {
      check(chain, () -> judge.checkClientTrusted(chain, type));
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String type, SSLEngine engine)
        throws CertificateException {
      check(chain, () -> judge.checkServerTrusted(chain, type, engine));
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String type, Socket socket)
        throws CertificateException {
      check(chain, () -> judge.checkServerTrusted(chain, type, socket));
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String type)
        throws CertificateException {
      check(chain, () -> judge.checkServerTrusted(chain, type));
    }
  }
}
