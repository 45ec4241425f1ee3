package dev.platen.helm.internal.context;

import dev.platen.functions.internal.value.NamedMap;
import dev.platen.functions.internal.value.TypedList;
import dev.platen.functions.internal.yaml.YamlWriter;
import dev.platen.helm.internal.base.Glob;
import dev.platen.helm.internal.base.Text;
import dev.platen.template.spi.ByteStrings;
import dev.platen.template.spi.Values;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A chart's {@code .Files}: each file's bytes by its path. */
final class FileMap extends NamedMap implements FileMethods {
  private static final byte[] EMPTY = {};

  private final Values values;

  FileMap(Map<String, ? extends @Nullable Object> files, Values values) {
    super(Collections.unmodifiableMap(files));
    this.values = values;
  }

  @Override
  protected FileMap withEntries(Map<String, @Nullable Object> others) {
    return this;
  }

  @Override
  public String goType() {
    return "engine.files";
  }

  @Override
  public String get(String name) {
    return ByteStrings.decode(getBytes(name));
  }

  @Override
  public byte[] getBytes(String name) {
    byte[] bytes = plain(this).get(name) instanceof byte[] found ? found : EMPTY;
    values.step(bytes.length);
    return bytes;
  }

  @Override
  public List<String> lines(String name) {
    if (!containsKey(name)) {
      return TypedList.ofStrings(List.of());
    }
    String text = get(name);
    if (text.isEmpty()) {
      throw new IllegalArgumentException("Helm cannot take the lines of the empty file " + name);
    }
    long count = text.chars().filter(c -> c == '\n').count();
    values.checkListSize(count);
    values.step(16 * count);
    String lines = text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
    return TypedList.ofStrings(Arrays.asList(lines.split("\n", -1)));
  }

  @Override
  public FileMap glob(String pattern) {
    Glob glob;
    try {
      glob = Glob.extended(pattern);
    } catch (IllegalArgumentException e) {
      return this; // In Helm a malformed pattern matches everything.
    }
    Map<String, @Nullable Object> matching = new LinkedHashMap<>();
    for (Entry<String, @Nullable Object> file : entrySet()) {
      if (glob.matches(file.getKey(), work -> values.step(work / 16))) {
        matching.put(file.getKey(), file.getValue());
      }
    }
    return new FileMap(matching, values);
  }

  @Override
  public String asConfig() {
    return byBaseName(ByteStrings::decode);
  }

  @Override
  public String asSecrets() {
    return byBaseName(Base64.getEncoder()::encodeToString);
  }

  private String byBaseName(Function<byte[], String> text) {
    var texts = new LinkedHashMap<String, String>();
    long size = 0;
    for (String path : keySet()) {
      byte[] bytes = getBytes(path);
      size += bytes.length;
      values.checkTextSize(size);
      texts.put(Text.baseName(path), text.apply(bytes));
    }
    return YamlWriter.write(values, texts, YamlWriter.Manner.HELM);
  }
}
