package dev.platen.functions.internal.crypto;

import java.security.SecureRandom;
import java.security.SecureRandomSpi;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Presents the application's generator in the form that cryptographic code asks for. */
public final class Entropy extends SecureRandom {
  private static final long serialVersionUID = 1L;

  private Entropy(RandomGenerator generator) {
    super(new Source(generator), null);
  }

  /** Returns a thread-safe source of randomness. */
  public static SecureRandom of(@Nullable RandomGenerator generator) {
    return generator == null ? new SecureRandom() : new Entropy(generator);
  }

  public static byte[] bytes(SecureRandom random, int count) {
    byte[] bytes = new byte[count];
    random.nextBytes(bytes);
    return bytes;
  }

  private static final class Source extends SecureRandomSpi {
    private static final long serialVersionUID = 1L;

    private final transient RandomGenerator generator;

    Source(RandomGenerator generator) {
      this.generator = generator;
    }

    @Override
    protected void engineSetSeed(byte[] seed) {
      // The application seeds its own generator.
    }

    @Override
    protected void engineNextBytes(byte[] bytes) {
      synchronized (generator) {
        generator.nextBytes(bytes);
      }
    }

    @Override
    protected byte[] engineGenerateSeed(int count) {
      byte[] seed = new byte[count];
      engineNextBytes(seed);
      return seed;
    }
  }
}
