/**
 * Function packs for templates, the {@link dev.platen.functions.Dialect}s that combine them, and
 * {@link dev.platen.functions.OutputFormat}, a tool's {@code --format} flag.
 *
 * <p>A null argument throws {@link NullPointerException}, unless the parameter is
 * {@code @Nullable}. A function that fails ends the run with a {@link
 * dev.platen.template.TemplateException}; so does one that is not enabled, or whose optional
 * library is missing. If two packs bring the same name, building the engine throws {@link
 * IllegalArgumentException}.
 */
package dev.platen.functions;
