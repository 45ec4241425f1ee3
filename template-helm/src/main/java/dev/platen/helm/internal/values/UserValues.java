package dev.platen.helm.internal.values;

import dev.platen.helm.internal.load.ValuesFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values that a user gives: files, and then {@code --set} flags. */
public record UserValues(List<ValuesFile> files, List<SetFlag> flags) {
  public UserValues {
    files = List.copyOf(files);
    flags = List.copyOf(flags);
  }

  Map<String, @Nullable Object> merged(Trees trees, boolean helm3) {
    var documents = new ArrayList<Map<?, ?>>();
    for (ValuesFile file : files) {
      documents.addAll(file.readBy(helm3));
    }
    Map<String, @Nullable Object> values = trees.layered(documents);
    var ordered = new ArrayList<>(flags);
    ordered.sort(Comparator.comparing(SetFlag::form));
    for (SetFlag flag : ordered) {
      flag.applyTo(values, helm3);
    }
    return values;
  }
}
