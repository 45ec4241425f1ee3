package example;

import dev.platen.functions.Listing;
import dev.platen.layout.Column;
import dev.platen.layout.Humanize;
import dev.platen.layout.Style;
import dev.platen.picocli.OutputOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** Lists, gets and watches files, in whatever format its user asks for. */
@Command(
    name = "ls",
    version = "1.0",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    subcommands = {Ls.ListFolder.class, Ls.GetFile.class, Ls.WatchFolder.class})
public final class Ls {
  static final Listing<Entry> ENTRIES =
      Listing.of(
              Entry.class,
              Column.of("NAME", Entry::name, Style.of().bold()),
              Column.of("SIZE", Entry::size, Style.of().formatter(Long.class, Humanize::bytes)),
              Column.of("MODIFIED AT", Entry::modifiedAt).withTags("wide"))
          .withEmptyMessage("No files found.");

  abstract static class Action implements Callable<Integer> {
    @Mixin OutputOptions<Entry> output = OutputOptions.of(ENTRIES);

    @Parameters(defaultValue = ".", description = "The file or the folder.")
    Path path;
  }

  @Command(name = "list", description = "Lists a folder.")
  static final class ListFolder extends Action {
    @Override
    public Integer call() throws IOException {
      output.print(Entry.in(path));
      return 0;
    }
  }

  @Command(name = "get", description = "Shows one file.")
  static final class GetFile extends Action {
    @Override
    public Integer call() throws IOException {
      output.printOne(Entry.of(path));
      return 0;
    }
  }

  @Command(name = "watch", description = "Lists a folder, and then each file that changes.")
  static final class WatchFolder extends Action {
    @Override
    public Integer call() throws IOException {
      output.watch(Entry.watch(path));
      return 0;
    }
  }

  public static void main(String[] args) {
    CommandLine command = new CommandLine(new Ls());
    command.setExecutionExceptionHandler(
        (failure, line, parsed) -> {
          line.getErr().println("ls: " + failure);
          return 1;
        });
    System.exit(command.execute(args));
  }
}
