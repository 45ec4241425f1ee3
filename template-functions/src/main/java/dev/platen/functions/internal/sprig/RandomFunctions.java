package dev.platen.functions.internal.sprig;

import dev.platen.functions.internal.cost.Cost;
import dev.platen.functions.internal.crypto.Entropy;
import dev.platen.functions.internal.text.Alphabet;
import dev.platen.functions.internal.text.Runes;
import dev.platen.functions.internal.value.Casts;
import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.Values;
import java.security.SecureRandom;
import java.util.UUID;

/** Functions that draw random text and numbers. */
public final class RandomFunctions {
  private static final String DIGITS = "0123456789";
  private static final String LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
  private static final String SIGNS = " !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";

  private final SecureRandom random;

  public RandomFunctions(SprigSettings settings) {
    random = Entropy.of(settings.random());
  }

  @TemplateFunction(help = "Returns random ASCII letters.", example = "{{randAlpha 8}}")
  String randAlpha(Values values, long count) {
    return drawn(values, count, LETTERS);
  }

  @TemplateFunction(
      help = "Returns random ASCII letters and digits.",
      example = "{{randAlphaNum 8}}")
  String randAlphaNum(Values values, long count) {
    return drawn(values, count, LETTERS + DIGITS);
  }

  @TemplateFunction(help = "Returns random digits.", example = "{{randNumeric 8}}")
  String randNumeric(Values values, long count) {
    return drawn(values, count, DIGITS);
  }

  @TemplateFunction(
      help = "Returns random printable ASCII characters.",
      example = "{{randAscii 8}}")
  String randAscii(Values values, long count) {
    return drawn(values, count, LETTERS + DIGITS + SIGNS);
  }

  @TemplateFunction(help = "Returns random bytes in Base64.", example = "{{randBytes 16}}")
  String randBytes(Values values, long count) {
    Casts.requireNotNegative(count, "count");
    values.checkTextSize(Alphabet.BASE64.encodedLength(Casts.times(count, 1)));
    return Alphabet.BASE64.encode(values, Entropy.bytes(random, (int) count));
  }

  @TemplateFunction(
      help = "Returns a random integer that is at least MIN and less than MAX.",
      example = "{{randInt 1 7}}")
  long randInt(long min, long max) {
    if (max <= min) {
      throw new IllegalArgumentException(
          "max must be greater than min, but " + max + " is not greater than " + min);
    }
    return random.nextLong(min, max);
  }

  @TemplateFunction(
      help = "Puts the characters in a random order.",
      example = "{{shuffle \"teapot\"}}")
  String shuffle(Values values, String text) {
    var cost = new Cost(values);
    int[] points = Runes.decoded(text);
    for (int i = points.length - 1; i > 0; i--) {
      cost.add(Cost.ELEMENT);
      int other = random.nextInt(i + 1);
      int moved = points[other];
      points[other] = points[i];
      points[i] = moved;
    }
    return Runes.text(points);
  }

  @TemplateFunction(help = "Returns a random UUID.", example = "{{uuidv4}}")
  String uuidv4() {
    long withVersion = (random.nextLong() & ~0xF000L) | 0x4000L;
    long withVariant = (random.nextLong() >>> 2) | Long.MIN_VALUE;
    return new UUID(withVersion, withVariant).toString();
  }

  private String drawn(Values values, long count, String choices) {
    values.checkTextSize(count);
    // Bytes past the last whole multiple of the choices would favour the first of them.
    int fair = 256 - 256 % choices.length();
    var out = new StringBuilder();
    while (out.length() < count) {
      for (byte b : Entropy.bytes(random, (int) count - out.length())) {
        if ((b & 0xFF) < fair) {
          out.append(choices.charAt((b & 0xFF) % choices.length()));
        }
      }
    }
    return out.toString();
  }
}
