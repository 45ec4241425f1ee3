package dev.platen.functions;

import static dev.platen.functions.SprigEngines.assertFails;
import static dev.platen.functions.SprigEngines.render;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.interfaces.RSAPublicKey;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import org.bouncycastle.asn1.pkcs.RSAPrivateKey;
import org.bouncycastle.crypto.generators.OpenBSDBCrypt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SprigCryptoTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "genCA `Café` 9",
        "genCAWithKey `Café` 9 (genPrivateKey `ecdsa`)",
        "genCAWithKey `Café` 9 (genPrivateKey `ed25519`)"
      })
  void theJdkVerifiesASignedCertificate(String makeAuthority) throws GeneralSecurityException {
    List<X509Certificate> chain =
        read(
            render(
                "{{$ca := "
                    + makeAuthority
                    + "}}{{$ca = buildCustomCert (b64enc $ca.Cert) (b64enc $ca.Key)}}{{$ca.Cert}}"
                    + "{{(genPrivateKey `ecdsa` | genSignedCertWithKey `web` (list `192.0.2.7` `2001:db8::7`) (list `*.example`) 5 $ca).Cert}}"));
    X509Certificate authority = chain.get(0);
    X509Certificate server = chain.get(1);

    authority.verify(authority.getPublicKey());
    server.verify(authority.getPublicKey());
    assertEquals("CN=Café", server.getIssuerX500Principal().getName());
    assertEquals(
        List.of(Integer.MAX_VALUE, -1),
        List.of(authority.getBasicConstraints(), server.getBasicConstraints()));
    assertEquals(
        List.of(
            List.of(2, "*.example"), List.of(7, "192.0.2.7"), List.of(7, "2001:db8:0:0:0:0:0:7")),
        List.copyOf(server.getSubjectAlternativeNames()));
    assertEquals(SprigEngines.NOW, server.getNotBefore().toInstant());
    assertEquals(SprigEngines.NOW.plus(Duration.ofDays(5)), server.getNotAfter().toInstant());
  }

  @Test
  void anRsaKeyHasItsFullLength() throws GeneralSecurityException {
    var key =
        (RSAPublicKey)
            read(render("(genSelfSignedCert `web` nil nil 1).Cert")).get(0).getPublicKey();

    assertEquals(2048, key.getModulus().bitLength());
    assertEquals(65_537, key.getPublicExponent().intValue());
  }

  @Test
  void anAuthorityMustHaveItsOwnKey() {
    assertFails(
        "does not belong",
        "{{$ca := buildCustomCert ((genPrivateKey `ecdsa` | genCAWithKey `a` 1).Cert | b64enc) (genPrivateKey `ecdsa` | b64enc)}}"
            + "{{genPrivateKey `ecdsa` | genSignedCertWithKey `web` nil nil 1 $ca}}",
        null);
  }

  @Test
  void bcryptHashesCanBeChecked() {
    assertTrue(OpenBSDBCrypt.checkPassword(render("bcrypt `clé`"), "clé".getBytes(UTF_8)));
    assertTrue(render("repeat 73 `a` | bcrypt").contains("exceeds 72 bytes"));
  }

  private static List<X509Certificate> read(String pem) throws GeneralSecurityException {
    return CertificateFactory.getInstance("X.509")
        .generateCertificates(new ByteArrayInputStream(pem.getBytes(UTF_8)))
        .stream()
        .map(X509Certificate.class::cast)
        .toList();
  }

  @Test
  void derivePasswordRefusesANegativeCounter() {
    SprigEngines.assertFails("must not be negative", "derivePassword -1 `pin` `a` `b` `c`", null);
  }

  @Test
  void aKeyWhoseNumbersAreOutOfProportionIsRefused() throws IOException {
    BigInteger small = BigInteger.ONE.shiftLeft(1_023).add(BigInteger.ONE);
    BigInteger huge = BigInteger.ONE.shiftLeft(100_000);
    byte[] key =
        new RSAPrivateKey(
                small.pow(2), BigInteger.valueOf(65_537), small, small, small, huge, small, small)
            .getEncoded();
    String pem =
        "-----BEGIN RSA PRIVATE KEY-----\n"
            + Base64.getMimeEncoder().encodeToString(key)
            + "\n-----END RSA PRIVATE KEY-----\n";
    assertFails("has a number of more than 2047 bits", "genCAWithKey `a` 1 .", pem);
  }
}
