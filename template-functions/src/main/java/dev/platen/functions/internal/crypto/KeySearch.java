package dev.platen.functions.internal.crypto;

import dev.platen.template.spi.Values;
import java.security.SecureRandom;
import java.util.Arrays;

/**
 * The randomness for making one key. The JDK's search for primes cannot be interrupted, but it
 * draws random bytes for every candidate, so each draw is a chance to stop it.
 */
@SuppressWarnings("serial") // It is never serialized.
final class KeySearch extends SecureRandom {
  /** Two honest draws of this length are never the same. */
  private static final int UNIQUE_BYTES = 16;

  private final Values values;
  private final SecureRandom random;
  private byte[] previous = {};

  KeySearch(Values values, SecureRandom random) {
    super(null, null);
    this.values = values;
    this.random = random;
  }

  @Override
  public void nextBytes(byte[] bytes) {
    values.step(0);
    random.nextBytes(bytes);
    if (bytes.length >= UNIQUE_BYTES && Arrays.equals(bytes, previous)) {
      throw new IllegalArgumentException("the source of randomness repeats itself");
    }
    previous = bytes.clone();
  }
}
