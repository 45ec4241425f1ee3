/** kubectl's dialect of JSONPath: paths for custom columns, and {@code jsonpath=} templates. */
package dev.platen.functions.internal.jsonpath;
