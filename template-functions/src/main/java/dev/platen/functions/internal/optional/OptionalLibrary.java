package dev.platen.functions.internal.optional;

/** The libraries that an application may leave out. Check for one before touching its classes. */
public enum OptionalLibrary {
  BOUNCY_CASTLE(
      "org.bouncycastle:bcpkix-jdk18on",
      "org.bouncycastle.pkix",
      "org.bouncycastle.openssl.PEMParser"),
  TOML(
      "tools.jackson.dataformat:jackson-dataformat-toml",
      "tools.jackson.dataformat.toml",
      "tools.jackson.dataformat.toml.TomlFactory");

  private final String artifact;
  private final String module;
  private final String someClass;

  OptionalLibrary(String artifact, String module, String someClass) {
    this.artifact = artifact;
    this.module = module;
    this.someClass = someClass;
  }

  /** Fails, saying what to add, unless the library can be used. */
  public void require() {
    try {
      Class.forName(someClass, false, OptionalLibrary.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      // Being on the module path is not enough: an optional module is resolved only on request.
      String flag =
          OptionalLibrary.class.getModule().isNamed()
              ? ", and give java or jlink --add-modules " + module
              : "";
      throw new IllegalStateException(
          "this function needs a library that is not loaded: add the dependency " + artifact + flag,
          e);
    }
  }
}
