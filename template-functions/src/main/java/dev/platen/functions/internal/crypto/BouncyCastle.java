package dev.platen.functions.internal.crypto;

/** Bouncy Castle is optional, so a class that uses it must not be touched before this check. */
public final class BouncyCastle {
  private BouncyCastle() {}

  public static void require() {
    try {
      Class.forName(
          "org.bouncycastle.openssl.PEMParser", false, BouncyCastle.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(
          "this function needs Bouncy Castle: add the dependency org.bouncycastle:bcpkix-jdk18on"
              + " (on the module path, also --add-modules org.bouncycastle.pkix)",
          e);
    }
  }
}
