package dev.platen.helm.internal.load;

import dev.platen.helm.internal.base.ChartFault;
import dev.platen.helm.internal.base.ChartFault.Kind;
import java.util.function.LongConsumer;

/** What one chart may still take to load, with all the charts and archives inside it. */
public final class Allowance {
  static final int LARGEST_FILE = 5 << 20;
  static final long MOST_BYTES = 100 << 20;
  private static final int MOST_FILES = 20_000;
  private static final int DEEPEST_CHART = 16;
  private static final int MOST_VALUES = 500_000;
  private static final long MOST_MATCHING = 2_000_000_000;

  private long bytes;
  private int files;
  private long values;
  private long matching;

  public Allowance() {}

  /** Counts a file, a folder or a header of an archive, before its bytes are read. */
  void takeEntry(String name, long size) {
    bytes += size + name.length();
    if (size > LARGEST_FILE) {
      throw over(name, "the file is larger than the limit of 5 MiB");
    } else if (bytes > MOST_BYTES) {
      throw over(name, "the unpacked chart is larger than the limit of 100 MiB");
    } else if (++files > MOST_FILES) {
      throw over(name, "the chart has more than " + MOST_FILES + " files and folders");
    }
  }

  void checkDepth(String name, int depth) {
    if (depth > DEEPEST_CHART) {
      throw over(name, "charts are nested more than " + DEEPEST_CHART + " deep");
    }
  }

  /** Returns a counter for one YAML file, which is told how many values each document has. */
  LongConsumer valuesOf(String name) {
    long[] last = {0};
    return soFar -> {
      values += soFar > last[0] ? soFar - last[0] : 1;
      last[0] = soFar;
      if (values > MOST_VALUES) {
        throw over(name, "the chart's YAML files hold more than " + MOST_VALUES + " values");
      }
    };
  }

  void takeMatching(long work) {
    matching += work + 1_000;
    if (matching > MOST_MATCHING) {
      throw over(".helmignore", "there are too many rules for this many files");
    }
  }

  private static ChartFault over(String name, String reason) {
    return ChartFault.of(Kind.UNSAFE, name, reason);
  }
}
