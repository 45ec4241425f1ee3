package dev.platen.functions.internal.format;

import dev.platen.layout.Fit;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * All that is chosen beside the spec.
 *
 * @param declaration is null if the author has declared nothing
 * @param live whether each record must be written as it arrives, at the cost of perfect alignment
 */
public record Choices(
    @Nullable Declaration declaration,
    List<String> columns,
    List<String> sort,
    boolean header,
    @Nullable Fit fit,
    boolean live) {

  public static final Choices NONE = new Choices(null, List.of(), List.of(), true, null, false);

  public Choices withDeclaration(Declaration declaration) {
    return new Choices(declaration, columns, sort, header, fit, live);
  }

  public Choices withColumns(List<String> columns) {
    return new Choices(declaration, columns, sort, header, fit, live);
  }

  public Choices withSort(List<String> sort) {
    return new Choices(declaration, columns, sort, header, fit, live);
  }

  public Choices withoutHeader() {
    return new Choices(declaration, columns, sort, false, fit, live);
  }

  public Choices withFit(Fit fit) {
    return new Choices(declaration, columns, sort, header, fit, live);
  }

  public Choices watching() {
    return new Choices(declaration, columns, sort, header, fit, true);
  }

  @Nullable Function<Object, ? extends @Nullable Object> converter() {
    return declaration == null ? null : declaration.converter();
  }

  /** Tells whether the records go under columns that the author or the user has named. */
  boolean hasColumns() {
    return declaration != null || !columns.isEmpty();
  }
}
