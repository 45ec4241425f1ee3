package dev.platen.helm;

/** The release of Helm whose output is wanted. Later releases of Platen may add some. */
public enum HelmVersion {
  /** Helm 3.19. */
  V3_19,
  /** Helm 4.2.0, the default. */
  V4_2
}
