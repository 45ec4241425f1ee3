package dev.platen.helm.internal.context;

import dev.platen.functions.internal.value.NamedMap;
import dev.platen.functions.internal.yaml.YamlWriter;
import dev.platen.helm.internal.values.Trees;
import dev.platen.template.spi.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Helm's own type of map, which {@code .Values}, {@code .Template} and the top dot have. */
final class ValuesMap extends NamedMap implements ValuesMethods {
  private final Values values;
  private final boolean helm3;

  ValuesMap(Map<String, @Nullable Object> entries, Values values, boolean helm3) {
    super(entries);
    this.values = values;
    this.helm3 = helm3;
  }

  @Override
  protected ValuesMap withEntries(Map<String, @Nullable Object> others) {
    return new ValuesMap(others, values, helm3);
  }

  @Override
  public String goType() {
    return helm3 ? "chartutil.Values" : "common.Values";
  }

  @Override
  public Map<String, @Nullable Object> asMap() {
    return plain(this);
  }

  @Override
  public ValuesMap table(String path) {
    Map<String, @Nullable Object> table = Trees.asTable(at(path));
    if (table == null) {
      throw new IllegalArgumentException("there is no map at \"" + path + "\"");
    }
    return withEntries(plain(table));
  }

  @Override
  public @Nullable Object pathValue(String path) {
    int dot = path.lastIndexOf('.');
    String key = path.substring(dot + 1);
    if ((dot < 0 ? this : at(path.substring(0, dot))) instanceof Map<?, ?> holder
        && holder.containsKey(key)
        && !(holder.get(key) instanceof Map)) {
      return holder.get(key);
    }
    throw new IllegalArgumentException("there is no scalar or list at \"" + path + "\"");
  }

  @Override
  public String getYAML() {
    String yaml = YamlWriter.write(values, this, YamlWriter.Manner.HELM) + "\n";
    values.step(yaml.length());
    return yaml;
  }

  private @Nullable Object at(String path) {
    values.step(path.length());
    return Trees.at(this, path);
  }
}
