/**
 * Tables as values, and their layout for a width. Start with {@link dev.platen.layout.Table} and
 * {@link dev.platen.layout.Layout}. Nothing here reads the environment, the locale or the clock.
 *
 * <p>A table passes through five stages, and each uses only those before it:
 *
 * <ol>
 *   <li><b>Model.</b> A {@code Table} holds {@code TableParts}: {@code SectionRows} of values, and
 *       a {@code StyleRule} for each {@code Style} and its {@code Area}. {@code Adapter} makes
 *       tables of objects. {@code Reshape}, {@code ColumnPath} and {@code RowOrder} make tables of
 *       other tables, and {@code Document} takes one apart.
 *   <li><b>Text.</b> {@code StyleCascade} finds each cell's {@code ResolvedStyle}. {@code
 *       CellFormatter} and {@code ValueText} spell its value, {@code Typesetter} cleans the text,
 *       and {@code Fitter} wraps or cuts it. {@code Readability} says how far that can go.
 *   <li><b>Measured.</b> A {@code MeasuredTable} has a {@code MeasuredSection} of {@code
 *       MeasuredCell}s for its header, body and footer, which {@code RowMeasurer} fills and {@code
 *       Spans} joins. {@code BorderMetrics} knows the room that borders take, and {@code
 *       ColumnSizes} what columns need.
 *   <li><b>Solved.</b> A {@code SolvedTable} has a width for each column, from {@code ColumnNeeds}
 *       where words must stay whole. {@code RowList} shows it to formats that are not drawn. {@code
 *       Panels} and {@code HiddenColumns} solve parts of a table that is too wide.
 *   <li><b>Drawn.</b> {@code Arrangement} chooses a table, panels or a {@code RecordDrawing}, and
 *       {@code FittedStream} does so for later rows. {@code Drawing} goes through the rows, and
 *       {@code HorizontalRules} puts a {@code RuleLine} between them. {@code Painter} writes the
 *       lines of each {@code DrawnCell}, and {@code BareRows} those of plain rows. {@code
 *       NestedTable} runs all stages for a table in a cell, and {@code NestedObject} chooses
 *       between that and an {@code Outline}.
 * </ol>
 *
 * <p>{@code Layout} runs the stages with its {@code LayoutSettings}, and {@code Sampler} holds back
 * the first rows of a stream for it.
 */
package dev.platen.layout;
