package dev.platen.functions.internal.regex;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps compiled patterns, up to a bound on their memory. The first few small ones stay in a plain
 * map, so that a short program does not wait for Guava to load.
 */
final class RegexCache {
  static final int MOST_BYTES = 8 << 20;

  private static final int MOST_EARLY = 16;
  private static final int LARGEST_EARLY = 32 << 10;
  private static final Map<String, Regex> EARLY = new ConcurrentHashMap<>();
  private static volatile boolean hasLater;

  /** This class loads when a pattern first does not fit among the early ones. */
  private static final class Later {
    static final Cache<String, Regex> CACHE =
        CacheBuilder.newBuilder()
            .maximumWeight(MOST_BYTES - MOST_EARLY * LARGEST_EARLY)
            .<String, Regex>weigher((source, regex) -> regex.bytes())
            .build();
  }

  private RegexCache() {}

  static @Nullable Regex get(String source) {
    Regex regex = EARLY.get(source);
    return regex == null && hasLater ? Later.CACHE.getIfPresent(source) : regex;
  }

  static synchronized void put(String source, Regex regex) {
    if (EARLY.size() < MOST_EARLY && regex.bytes() <= LARGEST_EARLY) {
      EARLY.put(source, regex);
    } else {
      Later.CACHE.put(source, regex);
      hasLater = true;
    }
  }

  /** Returns about how much memory the kept patterns take. */
  static long bytes() {
    return Stream.concat(EARLY.values().stream(), Later.CACHE.asMap().values().stream())
        .mapToLong(Regex::bytes)
        .sum();
  }
}
