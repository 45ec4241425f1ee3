package dev.platen.functions.internal.crypto;

import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.SecureRandom;
import java.security.spec.RSAPrivateCrtKeySpec;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Makes RSA keys. The JDK's generator sieves narrowly and discards many of the primes that it
 * finds, which takes many seconds in a JVM that is tuned to start quickly. The primality test is
 * the JDK's.
 */
final class RsaKeys {
  private static final BigInteger EXPONENT = BigInteger.valueOf(65_537);
  private static final int CERTAINTY = 100;
  private static final int WINDOW = 8_192;
  private static final int BATCH = 8;

  private RsaKeys() {}

  static PrivateKey generate(int bits, SecureRandom random) throws GeneralSecurityException {
    // The cost of a test grows faster with the size than the cost of sieving, so sieve further.
    BitSet composites = oddComposites(bits * bits / 16);
    BigInteger p = prime(bits / 2, composites, random);
    BigInteger q = prime(bits / 2, composites, random);
    if (p.subtract(q).bitLength() <= bits / 2 - 100) {
      throw new IllegalArgumentException("the source of randomness repeats itself");
    }
    BigInteger belowP = p.subtract(BigInteger.ONE);
    BigInteger belowQ = q.subtract(BigInteger.ONE);
    BigInteger d = EXPONENT.modInverse(belowP.multiply(belowQ).divide(belowP.gcd(belowQ)));
    var numbers =
        new RSAPrivateCrtKeySpec(
            p.multiply(q), EXPONENT, d, p, q, d.mod(belowP), d.mod(belowQ), q.modInverse(p));
    return KeyFactory.getInstance("RSA").generatePrivate(numbers);
  }

  /** With the top two bits of each prime set, their product has the full length. */
  private static BigInteger prime(int bits, BitSet composites, SecureRandom random) {
    while (true) {
      BigInteger start = new BigInteger(bits, random).setBit(bits - 1).setBit(bits - 2).setBit(0);
      List<BigInteger> candidates = candidates(start, composites);
      for (int from = 0; from < candidates.size(); from += BATCH) {
        // The first in order wins, so that a seed gives the same key on any number of cores.
        Optional<BigInteger> found =
            candidates.subList(from, Math.min(from + BATCH, candidates.size())).parallelStream()
                .filter(candidate -> candidate.isProbablePrime(CERTAINTY))
                .findFirst();
        if (found.isPresent()) {
          return found.get();
        }
      }
    }
  }

  private static List<BigInteger> candidates(BigInteger start, BitSet composites) {
    BitSet struck = sieve(start, composites);
    return IntStream.range(0, WINDOW)
        .filter(at -> !struck.get(at))
        .mapToObj(at -> start.add(BigInteger.valueOf(2L * at)))
        .filter(candidate -> !candidate.mod(EXPONENT).equals(BigInteger.ONE))
        .toList();
  }

  /** Marks each i for which a small prime divides start + 2i. */
  private static BitSet sieve(BigInteger start, BitSet composites) {
    var struck = new BitSet(WINDOW);
    for (int small = 3; small < composites.length(); small += 2) {
      if (!composites.get(small)) {
        int gap = (small - start.mod(BigInteger.valueOf(small)).intValue()) % small;
        for (int at = (gap % 2 == 0 ? gap : gap + small) / 2; at < WINDOW; at += small) {
          struck.set(at);
        }
      }
    }
    return struck;
  }

  private static BitSet oddComposites(int limit) {
    var composites = new BitSet(limit);
    for (int factor = 3; factor * factor < limit; factor += 2) {
      for (int multiple = factor * factor; multiple < limit; multiple += 2 * factor) {
        composites.set(multiple);
      }
    }
    return composites;
  }
}
