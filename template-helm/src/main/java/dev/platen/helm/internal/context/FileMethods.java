package dev.platen.helm.internal.context;

import java.util.List;

/** The methods that a template may call on {@code .Files}. An absent file reads as empty. */
public interface FileMethods {
  String get(String name);

  byte[] getBytes(String name);

  List<String> lines(String name);

  FileMethods glob(String pattern);

  String asConfig();

  String asSecrets();
}
