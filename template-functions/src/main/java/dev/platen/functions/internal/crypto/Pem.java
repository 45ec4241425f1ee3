package dev.platen.functions.internal.crypto;

import java.io.IOException;
import java.io.StringReader;
import java.util.Base64;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1Encoding;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.openssl.PEMParser;

/** Reads and writes PEM blocks. Lines end as Go ends them, on every system. */
public final class Pem {
  private static final int LINE_LENGTH = 64;

  private Pem() {}

  static String write(String type, ASN1Encodable content) throws IOException {
    byte[] der = content.toASN1Primitive().getEncoded(ASN1Encoding.DER);
    String lines = Base64.getMimeEncoder(LINE_LENGTH, new byte[] {'\n'}).encodeToString(der);
    return "-----BEGIN " + type + "-----\n" + lines + "\n-----END " + type + "-----\n";
  }

  /** Returns the object in the text's first block. */
  static Object read(String text, String what) {
    Object content;
    try (var parser = new PEMParser(new StringReader(text))) {
      content = parser.readObject();
    } catch (IOException | RuntimeException e) {
      throw new IllegalArgumentException("the " + what + " cannot be read: " + e.getMessage(), e);
    }
    if (content == null) {
      throw new IllegalArgumentException("the " + what + " is not in PEM");
    }
    return content;
  }

  public static X509CertificateHolder readCertificate(String text) {
    if (read(text, "certificate") instanceof X509CertificateHolder certificate) {
      return certificate;
    }
    throw new IllegalArgumentException("the certificate's PEM block holds something else");
  }
}
