package dev.platen.helm.internal.load;

import dev.platen.helm.internal.base.ChartFault;
import dev.platen.helm.internal.base.ChartFault.Kind;
import dev.platen.helm.internal.base.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** The files of a chart and of its subcharts, by their paths within it, in the order of reading. */
public final class ChartFiles {
  private static final Pattern DRIVE = Pattern.compile("[a-zA-Z]:/");
  private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

  private final Map<String, byte[]> files = new LinkedHashMap<>();

  /** Takes files that are in memory, as if they had been read from a folder. */
  public static ChartFiles of(Map<String, byte[]> given, Allowance allowance) {
    var cleaned = new LinkedHashMap<String, byte[]>();
    given.forEach((name, bytes) -> cleaned.put(inside(name, name), bytes));
    IgnoreRules rules = IgnoreRules.parse(cleaned.get(IgnoreRules.FILE), allowance);
    var names = new ArrayList<>(cleaned.entrySet());
    // A walk of folders puts a/b before a.b, as if the slash were the lowest character.
    names.sort(
        (a, b) -> Text.compare(a.getKey().replace('/', '\0'), b.getKey().replace('/', '\0')));
    var files = new ChartFiles();
    for (Map.Entry<String, byte[]> file : names) {
      if (!rules.ignoresFileOrItsFolders(file.getKey())) {
        allowance.takeEntry(file.getKey(), file.getValue().length);
        files.add(file.getKey(), file.getValue().clone());
      }
    }
    return files;
  }

  /**
   * Returns a path without its dots and doubled slashes, or refuses one that leaves the chart.
   *
   * @param shown what the error calls the path
   */
  static String inside(String path, String shown) {
    var kept = new ArrayDeque<String>();
    boolean leaves = path.startsWith("/");
    for (String part : path.split("/", -1)) {
      if (part.equals("..")) {
        leaves |= kept.pollLast() == null;
      } else if (!part.isEmpty() && !part.equals(".")) {
        kept.add(part);
      }
    }
    String clean = String.join("/", kept);
    if (leaves || clean.isEmpty() || DRIVE.matcher(clean).lookingAt()) {
      throw ChartFault.of(Kind.UNSAFE, shown, "the path is not inside the chart's folder");
    }
    return clean;
  }

  void add(String path, byte[] bytes) {
    int mark = BYTE_ORDER_MARK.length;
    boolean marked =
        bytes.length >= mark && Arrays.equals(bytes, 0, mark, BYTE_ORDER_MARK, 0, mark);
    files.put(path, marked ? Arrays.copyOfRange(bytes, mark, bytes.length) : bytes);
  }

  Map<String, byte[]> byPath() {
    return files;
  }
}
