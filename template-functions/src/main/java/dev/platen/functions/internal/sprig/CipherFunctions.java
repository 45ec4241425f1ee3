package dev.platen.functions.internal.sprig;

import dev.platen.functions.internal.crypto.Entropy;
import dev.platen.functions.internal.text.Alphabet;
import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.ByteStrings;
import dev.platen.template.spi.Values;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** AES-256 in CBC mode, in sprig's format: the password's own bytes are the key. */
public final class CipherFunctions {
  private static final int BLOCK = 16;
  private static final int KEY_BYTES = 32;

  private final SecureRandom random;

  public CipherFunctions(SprigSettings settings) {
    random = Entropy.of(settings.random());
  }

  @TemplateFunction(
      name = "encryptAES",
      help = "Encrypts text with AES-256 in CBC mode, and returns it in Base64.",
      example = "{{encryptAES \"key\" \"tea\" | decryptAES \"key\"}}",
      result = "tea")
  String encrypt(Values values, String password, String text) {
    if (text.isEmpty()) {
      return "";
    }
    byte[] vector = Entropy.bytes(random, BLOCK);
    byte[] secret =
        run("PKCS5Padding", Cipher.ENCRYPT_MODE, password, vector, ByteStrings.encode(text));
    return Alphabet.BASE64.encode(
        values, ByteBuffer.allocate(BLOCK + secret.length).put(vector).put(secret).array());
  }

  @TemplateFunction(
      name = "decryptAES",
      help = "Decrypts what encryptAES gave.",
      example = "{{encryptAES \"key\" \"tea\" | decryptAES \"key\"}}",
      result = "tea")
  String decrypt(String password, String text) {
    if (text.isEmpty()) {
      return "";
    }
    byte[] bytes = Alphabet.BASE64.decodeOrFail(text, "the encrypted text");
    if (bytes.length < 2 * BLOCK || bytes.length % BLOCK != 0) {
      throw new IllegalArgumentException(
          "the encrypted text must be two or more blocks of 16 bytes, but has "
              + bytes.length
              + " bytes");
    }
    // Sprig reads only the padding's length, so text that is padded in other ways decrypts too.
    byte[] padded =
        run(
            "NoPadding",
            Cipher.DECRYPT_MODE,
            password,
            Arrays.copyOf(bytes, BLOCK),
            Arrays.copyOfRange(bytes, BLOCK, bytes.length));
    int length = padded.length - (padded[padded.length - 1] & 0xFF);
    if (length < 0) {
      throw new IllegalArgumentException("the password is wrong, or the encrypted text is damaged");
    }
    return ByteStrings.decode(Arrays.copyOf(padded, length));
  }

  private static byte[] run(
      String padding, int mode, String password, byte[] vector, byte[] input) {
    try {
      Cipher cipher = Cipher.getInstance("AES/CBC/" + padding);
      byte[] key = Arrays.copyOf(ByteStrings.encode(password), KEY_BYTES);
      cipher.init(mode, new SecretKeySpec(key, "AES"), new IvParameterSpec(vector));
      return cipher.doFinal(input);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this JVM cannot run AES-256: " + e.getMessage(), e);
    }
  }
}
