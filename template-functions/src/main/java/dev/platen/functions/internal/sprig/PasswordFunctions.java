package dev.platen.functions.internal.sprig;

import dev.platen.functions.internal.cost.Cost;
import dev.platen.functions.internal.crypto.Entropy;
import dev.platen.functions.internal.crypto.PasswordHashes;
import dev.platen.functions.internal.crypto.PasswordShapes;
import dev.platen.functions.internal.optional.OptionalLibrary;
import dev.platen.functions.internal.value.Casts;
import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.ByteStrings;
import dev.platen.template.spi.Values;
import java.security.SecureRandom;
import java.util.List;

/** Functions that hash and derive passwords. As in sprig, some faults come back as the result. */
public final class PasswordFunctions {
  private static final int LONGEST_PASSWORD = 72;
  private static final int SALT_BYTES = 16;

  // Both hashes are slow by design, though never so slow that they need to be stopped halfway.
  private static final int BCRYPT_STEPS = 10_000;
  private static final int SCRYPT_STEPS = 25_000;

  private final SecureRandom random;

  public PasswordFunctions(SprigSettings settings) {
    random = Entropy.of(settings.random());
  }

  @TemplateFunction(
      help = "Hashes a password with bcrypt at a cost of 10.",
      example = "{{bcrypt \"secret\" | trunc 7}}",
      result = "$2a$10$")
  String bcrypt(Values values, String password) {
    OptionalLibrary.BOUNCY_CASTLE.require();
    Cost.steps(values, BCRYPT_STEPS);
    byte[] bytes = ByteStrings.encode(password);
    return bytes.length > LONGEST_PASSWORD
        ? "failed to encrypt string with bcrypt: bcrypt: password length exceeds 72 bytes"
        : PasswordHashes.bcrypt(bytes, Entropy.bytes(random, SALT_BYTES));
  }

  @TemplateFunction(
      help = "Returns a line for an Apache password file, hashed with bcrypt.",
      example = "{{htpasswd \"ann\" \"secret\" | trunc 11}}",
      result = "ann:$2a$10$")
  String htpasswd(Values values, String user, String password) {
    return user.contains(":") ? "invalid username: " + user : user + ":" + bcrypt(values, password);
  }

  @TemplateFunction(
      help =
          "Derives a site's password by the Master Password scheme. The type is maximum, long, medium, short, basic or pin.",
      example = "{{derivePassword 1 \"pin\" \"brass lantern\" \"ann\" \"shop.example\"}}",
      result = "0639")
  String derivePassword(
      Values values, long counter, String type, String password, String user, String site) {
    Casts.requireNotNegative(counter, "counter");
    List<String> shapes = PasswordShapes.ofType(type);
    if (shapes.isEmpty()) {
      return "cannot find password template " + type;
    }
    OptionalLibrary.BOUNCY_CASTLE.require();
    Cost.steps(values, SCRYPT_STEPS);
    return PasswordShapes.fill(
        shapes, PasswordHashes.siteSeed(password, user, site, (int) counter));
  }
}
