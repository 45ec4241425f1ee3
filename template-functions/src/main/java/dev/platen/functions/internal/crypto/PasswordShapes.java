package dev.platen.functions.internal.crypto;

import java.util.ArrayList;
import java.util.List;

/** The Master Password scheme's shapes, in which each letter stands for a class of characters. */
public final class PasswordShapes {
  private static final String CONSONANTS = "BCDFGHJKLMNPQRSTVWXYZ";
  private static final String SMALL_CONSONANTS = "bcdfghjklmnpqrstvwxyz";
  private static final String LETTERS = "AEIOUaeiou" + CONSONANTS + SMALL_CONSONANTS;
  private static final String DIGITS = "0123456789";

  private PasswordShapes() {}

  public static List<String> ofType(String type) {
    return switch (type) {
      case "maximum" -> List.of("ano" + "x".repeat(17), "a" + "x".repeat(17) + "no");
      case "long" -> longShapes();
      case "medium" -> List.of("CvcnoCvc", "CvcCvcno");
      case "short" -> List.of("Cvcn");
      case "basic" -> List.of("aaanaaan", "aannaaan", "aaannaaa");
      case "pin" -> List.of("nnnn");
      default -> List.of();
    };
  }

  public static String fill(List<String> shapes, byte[] seed) {
    String shape = shapes.get((seed[0] & 0xFF) % shapes.size());
    var password = new StringBuilder();
    for (int i = 0; i < shape.length(); i++) {
      String choices = choices(shape.charAt(i));
      password.append(choices.charAt((seed[i + 1] & 0xFF) % choices.length()));
    }
    return password.toString();
  }

  /**
   * A long password has three syllables, with a digit and a sign after one of them. Each syllable
   * is Cvc and then a vowel (v) or a consonant (c), which the list gives.
   */
  private static List<String> longShapes() {
    var shapes = new ArrayList<String>();
    for (String endings : List.of("vvv", "cvv", "vcv", "vvc", "ccv", "vcc", "cvc")) {
      for (int marked = 0; marked < 3; marked++) {
        var shape = new StringBuilder();
        for (int i = 0; i < 3; i++) {
          shape.append("Cvc").append(endings.charAt(i)).append(i == marked ? "no" : "");
        }
        shapes.add(shape.toString());
      }
    }
    return shapes;
  }

  private static String choices(char kind) {
    return switch (kind) {
      case 'C' -> CONSONANTS;
      case 'c' -> SMALL_CONSONANTS;
      case 'v' -> "aeiou";
      case 'a' -> LETTERS;
      case 'n' -> DIGITS;
      case 'o' -> "@&%?,=[]_:-+*$#!'^~;()/.";
      default -> LETTERS + DIGITS + "!@#$%^&*()";
    };
  }
}
