package dev.platen.functions;

import dev.platen.template.Engine;
import dev.platen.template.Extension;
import dev.platen.template.FunctionSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The functions of sprig 3.3: an immutable value, and an {@link Extension} that installs them all.
 * A function's classes and libraries load when a template first names it. Sprig's {@code slice}
 * replaces Go's built-in one, as it does in Go.
 *
 * <pre>{@code
 * Engine.builder().with(Sprig.create());
 * Engine.builder().with(Sprig.create(options).functions(Sprig.Group.DATES));
 * Engine.builder().with(Sprig.create().functions().only("default", "quote"));
 * }</pre>
 */
public final class Sprig implements Extension {
  private static final Sprig DEFAULT = new Sprig(PackOptions.defaults());

  /** A part of the pack. Each function is in one group. */
  public enum Group {
    /** Trimming, cutting, quoting, indenting, wrapping, splitting, joining and letter case. */
    STRINGS,
    /** Regular expressions in RE2's syntax. */
    REGEX,
    /** Arithmetic on integers and floats. */
    MATH,
    /** Times and durations. */
    DATES,
    /**
     * {@code default}, {@code empty}, {@code coalesce}, {@code ternary}, {@code all}, {@code any},
     * {@code fail}.
     */
    DEFAULTS,
    /** Writing and reading JSON. */
    JSON,
    /** Base64 and Base32. */
    ENCODING,
    /** Lists, and sequences of integers. */
    LISTS,
    /** Dicts, {@code merge} and {@code deepCopy}. */
    DICTS,
    /** Converting values, and asking for their types. */
    TYPES,
    /** The text of paths. No file is touched. */
    PATHS,
    /** {@code urlParse} and {@code urlJoin}. */
    URLS,
    /** Semantic versions and their constraints. */
    SEMVER,
    /** Random text, numbers and UUIDs. */
    RANDOM,
    /** SHA digests and Adler-32. */
    HASHES,
    /** AES, and with Bouncy Castle also passwords, keys and certificates. */
    CRYPTO,
    /** {@code env}, {@code expandenv} and {@code getHostByName}, which fail unless enabled. */
    SYSTEM
  }

  private final PackOptions options;

  private Sprig(PackOptions options) {
    this.options = options;
  }

  /**
   * Returns the pack with the system's clock and zone, a secure source of randomness, and no access
   * to the environment or the network.
   */
  public static Sprig create() {
    return DEFAULT;
  }

  /**
   * Returns the pack with these options. It reads the clock, the randomness, the environment and
   * the host resolver. Keys and salts come from that randomness, so a predictable one makes them
   * predictable too.
   */
  public static Sprig create(PackOptions options) {
    return new Sprig(Objects.requireNonNull(options, "options"));
  }

  /** Returns all the functions. {@link FunctionSet#only} takes some of them by name. */
  public FunctionSet functions() {
    return functionsOf(List.of(Group.values()));
  }

  /** Returns the functions of the given groups. */
  public FunctionSet functions(Group first, Group... more) {
    var groups = new ArrayList<>(List.of(more));
    groups.add(Objects.requireNonNull(first, "first"));
    return functionsOf(groups);
  }

  @Override
  public void extend(Engine.Builder engine) {
    engine.with(functions());
  }

  private FunctionSet functionsOf(List<Group> groups) {
    List<FunctionSet> sets = new ArrayList<>();
    for (Holder holder : Holder.values()) {
      if (holder.sprigGroup != null && groups.contains(holder.sprigGroup)) {
        FunctionSet set = holder.functions(options);
        sets.add(holder == Holder.SLICE ? set.overriding() : set);
      }
    }
    return FunctionSets.all(sets);
  }
}
