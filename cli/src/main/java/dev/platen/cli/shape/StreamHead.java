package dev.platen.cli.shape;

import dev.platen.layout.Table;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The start of a table whose later rows are yet to be read.
 *
 * @param selector chooses from a later row the columns that the table has, unless it has all
 * @param totals has the sums of the table's rows, if totals are wanted
 */
public record StreamHead(
    Table table,
    @Nullable UnaryOperator<List<@Nullable Object>> selector,
    @Nullable Totals totals) {}
