package dev.platen.functions.internal.sprig;

import dev.platen.functions.internal.crypto.Certificate;
import dev.platen.functions.internal.crypto.CertificateRequest;
import dev.platen.functions.internal.crypto.Entropy;
import dev.platen.functions.internal.crypto.Pem;
import dev.platen.functions.internal.crypto.PemKey;
import dev.platen.functions.internal.optional.OptionalLibrary;
import dev.platen.functions.internal.text.Alphabet;
import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.ByteStrings;
import dev.platen.template.spi.Values;
import java.security.SecureRandom;
import java.time.Clock;
import java.util.List;

/** Functions that make private keys and X.509 certificates. */
public final class CertificateFunctions {
  private static final int RSA_BITS = 4096;
  private static final int CERTIFICATE_RSA_BITS = 2048;

  private final Clock clock;
  private final SecureRandom random;

  public CertificateFunctions(SprigSettings settings) {
    clock = settings.clockOrSystem();
    random = Entropy.of(settings.random());
  }

  @TemplateFunction(
      help = "Makes a private key in PEM: rsa, dsa, ecdsa or ed25519.",
      example = "{{genPrivateKey \"ecdsa\" | trunc 30}}",
      result = "-----BEGIN EC PRIVATE KEY-----")
  String genPrivateKey(Values values, String type) {
    OptionalLibrary.BOUNCY_CASTLE.require();
    return switch (type) {
      case "", "rsa" -> PemKey.generate(values, "RSA", RSA_BITS, random).pem();
      case "dsa" -> PemKey.generate(values, "DSA", 2048, random).pem();
      case "ecdsa" -> PemKey.generate(values, "EC", 256, random).pem();
      case "ed25519" -> PemKey.generate(values, "Ed25519", 255, random).pem();
      default -> "Unknown type " + type;
    };
  }

  @TemplateFunction(
      name = "genCA",
      help = "Makes a certificate authority with a new RSA key. It has Cert and Key.",
      example = "{{(genCA \"root\" 365).Cert | trunc 27}}",
      result = "-----BEGIN CERTIFICATE-----")
  Certificate authority(Values values, String name, long days) {
    return request(values, name, List.of(), List.of(), days).authority(newKey(values));
  }

  @TemplateFunction(
      name = "genCAWithKey",
      help = "Makes a certificate authority with the given key.",
      example = "{{(genPrivateKey \"ecdsa\" | genCAWithKey \"root\" 365).Cert | trunc 27}}",
      result = "-----BEGIN CERTIFICATE-----")
  Certificate authorityWithKey(Values values, String name, long days, String key) {
    return request(values, name, List.of(), List.of(), days).authority(PemKey.parse(key));
  }

  @TemplateFunction(
      help =
          "Makes a self-signed certificate with a new RSA key, for lists of addresses and host names.",
      example = "{{(genSelfSignedCert \"web\" nil (list \"web.example\") 30).Cert | trunc 27}}",
      result = "-----BEGIN CERTIFICATE-----")
  Certificate genSelfSignedCert(
      Values values, String name, List<?> addresses, List<?> hosts, long days) {
    return request(values, name, addresses, hosts, days).selfSigned(newKey(values));
  }

  @TemplateFunction(
      help = "Makes a self-signed certificate with the given key.",
      example =
          "{{(genPrivateKey \"ecdsa\" | genSelfSignedCertWithKey \"web\" nil nil 30).Cert | trunc 27}}",
      result = "-----BEGIN CERTIFICATE-----")
  Certificate genSelfSignedCertWithKey(
      Values values, String name, List<?> addresses, List<?> hosts, long days, String key) {
    return request(values, name, addresses, hosts, days).selfSigned(PemKey.parse(key));
  }

  @TemplateFunction(
      help = "Makes a certificate with a new RSA key, signed by an authority.",
      example =
          "{{$ca := genPrivateKey \"ecdsa\" | genCAWithKey \"root\" 365}}{{(genSignedCert \"web\" nil nil 30 $ca).Cert | trunc 27}}",
      result = "-----BEGIN CERTIFICATE-----")
  Certificate genSignedCert(
      Values values,
      String name,
      List<?> addresses,
      List<?> hosts,
      long days,
      Certificate authority) {
    return request(values, name, addresses, hosts, days).signedBy(authority, newKey(values));
  }

  @TemplateFunction(
      help = "Makes a certificate with the given key, signed by an authority.",
      example =
          "{{$ca := genPrivateKey \"ecdsa\" | genCAWithKey \"root\" 365}}{{(genPrivateKey \"ecdsa\" | genSignedCertWithKey \"web\" nil nil 30 $ca).Cert | trunc 27}}",
      result = "-----BEGIN CERTIFICATE-----")
  Certificate genSignedCertWithKey(
      Values values,
      String name,
      List<?> addresses,
      List<?> hosts,
      long days,
      Certificate authority,
      String key) {
    return request(values, name, addresses, hosts, days).signedBy(authority, PemKey.parse(key));
  }

  @TemplateFunction(
      help = "Makes a certificate value from a certificate and a key, each PEM in Base64.",
      example =
          "{{$ca := genPrivateKey \"ecdsa\" | genCAWithKey \"root\" 365}}{{eq $ca.Key (buildCustomCert (b64enc $ca.Cert) (b64enc $ca.Key)).Key}}",
      result = "true")
  Certificate buildCustomCert(String certificate, String key) {
    OptionalLibrary.BOUNCY_CASTLE.require();
    String certificatePem =
        ByteStrings.decode(Alphabet.BASE64.decodeOrFail(certificate, "the certificate"));
    String keyPem = ByteStrings.decode(Alphabet.BASE64.decodeOrFail(key, "the key"));
    Pem.readCertificate(certificatePem);
    PemKey.parse(keyPem);
    return new Certificate(certificatePem, keyPem);
  }

  private CertificateRequest request(
      Values values, String name, List<?> addresses, List<?> hosts, long days) {
    OptionalLibrary.BOUNCY_CASTLE.require();
    return new CertificateRequest(values, name, addresses, hosts, clock.instant(), days, random);
  }

  private PemKey newKey(Values values) {
    return PemKey.generate(values, "RSA", CERTIFICATE_RSA_BITS, random);
  }
}
