package dev.platen.functions.internal.format;

import dev.platen.render.Renderer;

/** Chooses the printer for a table format. Unlike {@link Printers}, it loads no template class. */
public final class FormatPrinters {
  private FormatPrinters() {}

  public static Printer of(Renderer format) {
    return format.isForPrograms() ? new DataPrinter(format) : new TablePrinter(format);
  }
}
