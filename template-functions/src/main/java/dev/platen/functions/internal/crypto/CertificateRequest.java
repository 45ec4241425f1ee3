package dev.platen.functions.internal.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.platen.functions.internal.cost.Cost;
import dev.platen.template.spi.Kind;
import dev.platen.template.spi.Values;
import java.io.IOException;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1PrintableString;
import org.bouncycastle.asn1.DERIA5String;
import org.bouncycastle.asn1.DERPrintableString;
import org.bouncycastle.asn1.DERUTF8String;
import org.bouncycastle.asn1.x500.RDN;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x500.style.BCStyle;
import org.bouncycastle.asn1.x509.AuthorityKeyIdentifier;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.asn1.x509.SubjectKeyIdentifier;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.X509v3CertificateBuilder;
import org.bouncycastle.cert.bc.BcX509ExtensionUtils;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.util.IPAddress;
import org.jspecify.annotations.Nullable;

/** The contents of a certificate to be signed. As in sprig, it is valid for servers and clients. */
public final class CertificateRequest {
  private static final int SERIAL_BITS = 128;
  private static final long MOST_DAYS = 106_751;

  private final Values values;
  private final X500Name subject;
  private final List<GeneralName> alternativeNames = new ArrayList<>();
  private final Instant start;
  private final Instant end;
  private final SecureRandom random;

  public CertificateRequest(
      Values values,
      String name,
      List<?> addresses,
      List<?> hosts,
      Instant start,
      long days,
      SecureRandom random) {
    if (days > MOST_DAYS || days < -MOST_DAYS) {
      throw new IllegalArgumentException(
          "a certificate can last at most " + MOST_DAYS + " days, not " + days);
    }
    ASN1Encodable commonName =
        ASN1PrintableString.isPrintableString(name)
            ? new DERPrintableString(name)
            : new DERUTF8String(new String(name.getBytes(UTF_8), UTF_8));
    this.subject =
        new X500Name(name.isEmpty() ? new RDN[0] : new RDN[] {new RDN(BCStyle.CN, commonName)});
    this.values = values;
    this.start = start;
    this.end = start.plus(Duration.ofDays(days));
    this.random = random;
    long length = 0;
    for (Object host : hosts) {
      if (!(host instanceof String text) || !DERIA5String.isIA5String(text)) {
        throw new IllegalArgumentException(
            "a host name must be an ASCII string, not " + describe(host));
      }
      length += text.length();
      values.checkTextSize(length);
      alternativeNames.add(new GeneralName(GeneralName.dNSName, text));
    }
    for (Object address : addresses) {
      if (!(address instanceof String text) || !IPAddress.isValid(text)) {
        throw new IllegalArgumentException(describe(address) + " is not an IP address");
      }
      alternativeNames.add(new GeneralName(GeneralName.iPAddress, text));
    }
  }

  public Certificate authority(PemKey key) {
    return issue(key, true, null, key);
  }

  public Certificate selfSigned(PemKey key) {
    return issue(key, false, null, key);
  }

  public Certificate signedBy(Certificate authority, PemKey key) {
    values.step(authority.Cert().length() + (long) authority.Key().length());
    return issue(key, false, Pem.readCertificate(authority.Cert()), PemKey.parse(authority.Key()));
  }

  private Certificate issue(
      PemKey key, boolean isAuthority, @Nullable X509CertificateHolder issuer, PemKey issuerKey) {
    try {
      if (issuer != null && !issuer.getSubjectPublicKeyInfo().equals(issuerKey.publicKey())) {
        throw new IllegalArgumentException(
            "the authority's key does not belong to its certificate");
      }
      Cost.steps(values, issuerKey.signingSteps());
      var builder =
          new X509v3CertificateBuilder(
              issuer == null ? subject : issuer.getSubject(),
              new BigInteger(SERIAL_BITS, random),
              Date.from(start),
              Date.from(end),
              Locale.ROOT,
              subject,
              key.publicKey());
      addUses(builder, isAuthority);
      if (isAuthority) {
        builder.addExtension(
            Extension.subjectKeyIdentifier,
            false,
            new BcX509ExtensionUtils().createSubjectKeyIdentifier(key.publicKey()));
      }
      addNames(builder, issuer);
      String pem =
          Pem.write("CERTIFICATE", builder.build(issuerKey.signer(random)).toASN1Structure());
      values.step(pem.length());
      return new Certificate(pem, key.pem());
    } catch (IOException | GeneralSecurityException | OperatorCreationException e) {
      throw new IllegalArgumentException("cannot sign the certificate: " + e.getMessage(), e);
    }
  }

  private static void addUses(X509v3CertificateBuilder builder, boolean isAuthority)
      throws IOException {
    int usage =
        KeyUsage.digitalSignature
            | KeyUsage.keyEncipherment
            | (isAuthority ? KeyUsage.keyCertSign : 0);
    KeyPurposeId[] purposes = {KeyPurposeId.id_kp_serverAuth, KeyPurposeId.id_kp_clientAuth};
    builder.addExtension(Extension.keyUsage, true, new KeyUsage(usage));
    builder.addExtension(Extension.extendedKeyUsage, false, new ExtendedKeyUsage(purposes));
    builder.addExtension(Extension.basicConstraints, true, new BasicConstraints(isAuthority));
  }

  private void addNames(X509v3CertificateBuilder builder, @Nullable X509CertificateHolder issuer)
      throws IOException {
    SubjectKeyIdentifier issuerId =
        issuer == null ? null : SubjectKeyIdentifier.fromExtensions(issuer.getExtensions());
    if (issuerId != null) {
      builder.addExtension(
          Extension.authorityKeyIdentifier,
          false,
          new AuthorityKeyIdentifier(issuerId.getKeyIdentifier()));
    }
    if (!alternativeNames.isEmpty()) {
      boolean onlyNames = subject.getRDNs().length == 0;
      builder.addExtension(
          Extension.subjectAlternativeName,
          onlyNames,
          new GeneralNames(alternativeNames.toArray(new GeneralName[0])));
    }
  }

  private static String describe(@Nullable Object value) {
    return value instanceof String || value instanceof Number
        ? "\"" + value + "\""
        : "a value of kind " + Kind.of(value).name().toLowerCase(Locale.ROOT);
  }
}
