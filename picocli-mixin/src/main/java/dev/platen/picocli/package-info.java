/** {@link dev.platen.picocli.OutputOptions} gives a picocli command its output flags. */
package dev.platen.picocli;
