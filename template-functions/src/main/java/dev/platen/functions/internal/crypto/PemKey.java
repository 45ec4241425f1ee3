package dev.platen.functions.internal.crypto;

import dev.platen.functions.internal.cost.Cost;
import dev.platen.template.spi.Values;
import java.io.IOException;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.ASN1OctetString;
import org.bouncycastle.asn1.DERBitString;
import org.bouncycastle.asn1.DERSequence;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.asn1.pkcs.RSAPrivateKey;
import org.bouncycastle.asn1.pkcs.RSAPublicKey;
import org.bouncycastle.asn1.sec.ECPrivateKey;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.DSAParameter;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.asn1.x9.ECNamedCurveTable;
import org.bouncycastle.asn1.x9.X9ECParameters;
import org.bouncycastle.crypto.params.Ed25519PrivateKeyParameters;
import org.bouncycastle.openssl.PEMKeyPair;
import org.bouncycastle.operator.ContentSigner;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;

/** A private key. The JDK signs with it, and Bouncy Castle gives it Go's encodings. */
public final class PemKey {
  private static final Map<String, String> ALGORITHMS =
      Map.of(
          "1.2.840.113549.1.1.1",
          "RSA",
          "1.2.840.10040.4.1",
          "DSA",
          "1.2.840.10045.2.1",
          "EC",
          "1.3.101.112",
          "Ed25519");

  private static final int SMALL_KEY_STEPS = 500;

  /** The JDK takes no larger RSA key. */
  private static final int MOST_RSA_BITS = 16_384;

  private static final int MOST_CURVE_BITS = 1_024;

  private final PrivateKeyInfo info;
  private final AlgorithmIdentifier identifier;
  private final String algorithm;

  private PemKey(PrivateKeyInfo info) {
    this.info = info;
    identifier = info.getPrivateKeyAlgorithm();
    algorithm = ALGORITHMS.getOrDefault(identifier.getAlgorithm().getId(), "");
    if (algorithm.isEmpty()) {
      throw new IllegalArgumentException("the private key is not RSA, DSA, ECDSA or Ed25519");
    }
  }

  public static PemKey generate(Values values, String algorithm, int bits, SecureRandom random) {
    Cost.steps(values, algorithm.equals("RSA") ? rsaSearchSteps(bits) : SMALL_KEY_STEPS);
    try {
      KeyPairGenerator generator = KeyPairGenerator.getInstance(algorithm);
      generator.initialize(bits, new KeySearch(values, random));
      return new PemKey(
          PrivateKeyInfo.getInstance(generator.generateKeyPair().getPrivate().getEncoded()));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this JVM cannot make " + algorithm + " keys", e);
    }
  }

  public static PemKey parse(String text) {
    Object content = Pem.read(text, "private key");
    if (content instanceof PEMKeyPair pair) {
      return new PemKey(pair.getPrivateKeyInfo());
    } else if (content instanceof PrivateKeyInfo info) {
      return new PemKey(info);
    }
    throw new IllegalArgumentException(
        "the private key's PEM block is encrypted, or holds something else");
  }

  public String pem() {
    try {
      return switch (algorithm) {
        case "RSA" -> Pem.write("RSA PRIVATE KEY", info.parsePrivateKey());
        case "DSA" -> Pem.write("DSA PRIVATE KEY", dsaNumbers());
        case "EC" ->
            Pem.write(
                "EC PRIVATE KEY",
                new ECPrivateKey(
                    curve().getN().bitLength(),
                    ecSecret(),
                    new DERBitString(ecPoint()),
                    identifier.getParameters()));
        default -> Pem.write("PRIVATE KEY", new PrivateKeyInfo(identifier, info.parsePrivateKey()));
      };
    } catch (IOException e) {
      throw new IllegalArgumentException("the private key is damaged: " + e.getMessage(), e);
    }
  }

  SubjectPublicKeyInfo publicKey() throws IOException {
    return switch (algorithm) {
      case "RSA" -> {
        RSAPrivateKey key = rsaNumbers();
        yield new SubjectPublicKeyInfo(
            identifier, new RSAPublicKey(key.getModulus(), key.getPublicExponent()));
      }
      case "EC" -> new SubjectPublicKeyInfo(identifier, ecPoint());
      case "Ed25519" -> {
        byte[] seed = ASN1OctetString.getInstance(info.parsePrivateKey()).getOctets();
        yield new SubjectPublicKeyInfo(
            identifier, new Ed25519PrivateKeyParameters(seed).generatePublicKey().getEncoded());
      }
      default ->
          throw new IllegalArgumentException(
              "a certificate needs an RSA, ECDSA or Ed25519 key, not " + algorithm);
    };
  }

  ContentSigner signer(SecureRandom random)
      throws IOException, GeneralSecurityException, OperatorCreationException {
    String signature =
        switch (algorithm) {
          case "RSA" -> "SHA256withRSA";
          case "EC" ->
              "SHA" + Math.max(256, Math.min(curve().getN().bitLength(), 512)) + "withECDSA";
          default -> algorithm;
        };
    var encoded =
        new PKCS8EncodedKeySpec(
            new PrivateKeyInfo(identifier, info.parsePrivateKey()).getEncoded());
    return new JcaContentSignerBuilder(signature)
        .setSecureRandom(random)
        .build(KeyFactory.getInstance(algorithm).generatePrivate(encoded));
  }

  /** Returns what signing with this key counts as. */
  long signingSteps() throws IOException {
    if (!algorithm.equals("RSA")) {
      return SMALL_KEY_STEPS;
    }
    RSAPrivateKey key = rsaNumbers();
    long bits =
        Math.max(
            key.getModulus().bitLength(), 2L * key.getPrime1().max(key.getPrime2()).bitLength());
    return SMALL_KEY_STEPS + rsaSearchSteps(bits) / 20;
  }

  /** The work grows with the cube of the size: 2,048 bits count as 16,000 steps. */
  private static long rsaSearchSteps(long bits) {
    return bits * bits * bits / (1 << 19);
  }

  /** Signing cannot be interrupted, so a key whose numbers are out of proportion is refused. */
  private RSAPrivateKey rsaNumbers() throws IOException {
    RSAPrivateKey key = RSAPrivateKey.getInstance(info.parsePrivateKey());
    int bits = key.getModulus().bitLength();
    requireFits(key.getModulus(), MOST_RSA_BITS);
    for (BigInteger number :
        List.of(
            key.getPublicExponent(),
            key.getPrivateExponent(),
            key.getPrime1(),
            key.getPrime2(),
            key.getExponent1(),
            key.getExponent2(),
            key.getCoefficient())) {
      requireFits(number, bits);
    }
    return key;
  }

  private static BigInteger requireFits(BigInteger number, int bits) {
    if (number.bitLength() > bits) {
      throw new IllegalArgumentException(
          "the private key has a number of more than " + bits + " bits");
    }
    return number;
  }

  private X9ECParameters curve() {
    X9ECParameters curve =
        identifier.getParameters() instanceof ASN1ObjectIdentifier name
            ? ECNamedCurveTable.getByOID(name)
            : null;
    if (curve == null) {
      throw new IllegalArgumentException("the private key is not on a named curve");
    }
    return curve;
  }

  private BigInteger ecSecret() throws IOException {
    return requireFits(ECPrivateKey.getInstance(info.parsePrivateKey()).getKey(), MOST_CURVE_BITS);
  }

  private byte[] ecPoint() throws IOException {
    return curve().getG().multiply(ecSecret()).getEncoded(false);
  }

  /** OpenSSL's layout: a version, the group, the public number and the private one. */
  private DERSequence dsaNumbers() throws IOException {
    DSAParameter group = DSAParameter.getInstance(identifier.getParameters());
    BigInteger secret = ASN1Integer.getInstance(info.parsePrivateKey()).getValue();
    return new DERSequence(
        Stream.of(
                BigInteger.ZERO,
                group.getP(),
                group.getQ(),
                group.getG(),
                group.getG().modPow(secret, group.getP()),
                secret)
            .map(ASN1Integer::new)
            .toArray(ASN1Encodable[]::new));
  }
}
