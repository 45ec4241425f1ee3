package dev.platen.functions.internal.sprig;

import dev.platen.functions.internal.text.Alphabet;
import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.ByteStrings;
import dev.platen.template.spi.Values;

/** Functions that write bytes as text. As in sprig, decoding bad input gives the error's text. */
public final class EncodingFunctions {
  private EncodingFunctions() {}

  @TemplateFunction(help = "Encodes in Base64.", example = "{{b64enc \"tea\"}}", result = "dGVh")
  static String b64enc(Values values, String text) {
    return Alphabet.BASE64.encode(values, ByteStrings.encode(text));
  }

  @TemplateFunction(
      help = "Decodes Base64. For bad input it returns the error message.",
      example = "{{b64dec \"dGVh\"}}",
      result = "tea")
  static String b64dec(String text) {
    return decoded(Alphabet.BASE64, text);
  }

  @TemplateFunction(
      help = "Encodes in Base32.",
      example = "{{b32enc \"tea\"}}",
      result = "ORSWC===")
  static String b32enc(Values values, String text) {
    return Alphabet.BASE32.encode(values, ByteStrings.encode(text));
  }

  @TemplateFunction(
      help = "Decodes Base32. For bad input it returns the error message.",
      example = "{{b32dec \"ORSWC===\"}}",
      result = "tea")
  static String b32dec(String text) {
    return decoded(Alphabet.BASE32, text);
  }

  private static String decoded(Alphabet alphabet, String text) {
    String fault = alphabet.fault(text);
    return fault != null ? fault : ByteStrings.decode(alphabet.decode(text));
  }
}
