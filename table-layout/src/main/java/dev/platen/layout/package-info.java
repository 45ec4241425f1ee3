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
 *       other tables.
 *   <li><b>Text.</b> {@code StyleCascade} finds each cell's {@code ResolvedStyle}. {@code
 *       CellFormatter} and {@code ValueText} spell its value, {@code Typesetter} cleans the text,
 *       and {@code Fitter} wraps or cuts it.
 *   <li><b>Measured.</b> A {@code MeasuredTable} has a {@code MeasuredSection} of {@code
 *       MeasuredCell}s for its header, body and footer, joined by {@code Spans}. {@code
 *       BorderMetrics} knows the room that borders take, and {@code ColumnSizes} what columns need.
 *   <li><b>Solved.</b> A {@code SolvedTable} has a width for each column. {@code RowList} shows it
 *       to formats that are not drawn.
 *   <li><b>Drawn.</b> {@code Drawing} goes through the rows, and {@code HorizontalRules} puts a
 *       {@code RuleLine} between them. {@code Painter} writes the lines of each {@code DrawnCell},
 *       and {@code BareRows} those of plain rows. {@code NestedTable} runs all stages for a table
 *       in a cell.
 * </ol>
 *
 * <p>{@code Layout} runs the stages with its {@code LayoutSettings}, and {@code Sampler} holds back
 * the first rows of a stream for it.
 */
package dev.platen.layout;
