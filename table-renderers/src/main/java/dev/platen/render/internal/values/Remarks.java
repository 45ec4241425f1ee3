package dev.platen.render.internal.values;

/** The words of the notes that several readers make. */
public final class Remarks {
  private Remarks() {}

  public static String repeated(String key) {
    return "the key \"" + key + "\" comes again, and only its last value is kept";
  }
}
