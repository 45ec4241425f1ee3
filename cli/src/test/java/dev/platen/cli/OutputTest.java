package dev.platen.cli;

import static dev.platen.cli.Outcome.output;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputTest {
  @TempDir Path folder;

  @Test
  void theOutputMayBeTheInput() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "a;b\n1;2\n");

    assertEquals("", output("", "-fcsv", "-o", file.toString(), file.toString()));

    assertEquals("a,b\n1,2\n", Files.readString(file));
  }

  @Test
  void aFailedRunLeavesTheFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("kept"), "old");

    Outcome.of("1", "-o", file.toString(), "-t", "new{{fail \"no\"}}").assertFailed(1, "no");

    assertEquals("old", Files.readString(file));
    assertArrayEquals(new String[] {"kept"}, folder.toFile().list());
    Outcome.of("1", "-o", folder.resolve("no/such").toString())
        .assertFailed(1, "such: no such file");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aReplacedFileKeepsItsLinkAndPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("private"), "old");
    var ownerOnly = PosixFilePermissions.fromString("rw-------");
    Files.setPosixFilePermissions(file, ownerOnly);
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("private"));

    output("7", "-o", link.toString());

    assertEquals("7\n", Files.readString(file));
    assertEquals(ownerOnly, Files.getPosixFilePermissions(file));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFileWithTwoNamesChangesUnderBoth() throws IOException {
    Path file = Files.writeString(folder.resolve("one"), "something longer");
    Path other = Files.createLink(folder.resolve("other"), file);

    output("7", "-o", file.toString());

    assertEquals("7\n", Files.readString(other));
    assertEquals(2, folder.toFile().list().length);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFileKeepsItsOwner() throws IOException {
    Path file = Files.writeString(folder.resolve("theirs"), "old");
    // Only root can give a file away.
    if (Files.getAttribute(file, "unix:uid").equals(0)) {
      Files.setAttribute(file, "unix:uid", 4321);
    }
    Object owner = Files.getAttribute(file, "unix:uid");

    output("7", "-o", file.toString());

    assertEquals(owner, Files.getAttribute(file, "unix:uid"));
  }

  @Test
  void aReadOnlyFolderIsBlamedOnlyForANewFile() throws IOException {
    Path file = Files.writeString(folder.resolve("there"), "old");
    assertTrue(folder.toFile().setWritable(false));
    try {
      output("7", "-o", file.toString());
      assertEquals("7\n", Files.readString(file));
      // Root can write to any folder.
      if (!Files.isWritable(folder)) {
        Outcome.of("7", "-o", folder.resolve("new").toString()).assertFailed(1, "the folder");
      }
    } finally {
      assertTrue(folder.toFile().setWritable(true));
    }
  }

  @Test
  void aFoldersNameMakesNoFile() {
    Outcome.of("7", "-o", folder + "/new/").assertFailed(1, "names a folder");
    Outcome.of("7", "-o", folder.toString()).assertFailed(1, "names a folder");

    assertEquals(0, folder.toFile().list().length);
  }

  @Test
  void aLikelyMixUpKeepsItsResultAndGetsANote() throws IOException {
    String file = Files.writeString(folder.resolve("page"), "{{.}}").toString();
    Outcome template = Outcome.of("7", "-t", file);
    Outcome typo = Outcome.of("{\"spec\": {\"port\": null}}", "-e", ".spec.prot");

    assertEquals(file, template.out());
    template.assertNoted("--template-file");
    assertEquals("\n", typo.out());
    typo.assertNoted("-e found nothing", "did you mean \"port\"");
    assertEquals("\n", output("{\"port\": null}", "-e", ".port"));
  }

  @Test
  void yamlKeepsWholeNumbersThatADialectLoadsAsFloats() {
    assertEquals("a: 3\nb: 0.5\n", output("a: 3\nb: 0.5\n", "--dialect=helm", "-fyaml"));
    assertEquals("- a: 3\n", output("[{\"a\": 3}]", "--dialect=gh", "-fyaml"));
    assertEquals("- a: 3\n  b: 4\n", output("a,b\n3,4\n", "--numbers=float", "-fyaml"));
  }

  @Test
  void templatesWriteAnyBytes() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    String[] args = {"-n", "-t", "{{b64dec \"/wCA\"}}é"};
    Platen.run(args, InputStream.nullInputStream(), out, OutputStream.nullOutputStream());
    assertEquals("ff0080c3a9", HexFormat.of().formatHex(out.toByteArray()));
  }

  @ParameterizedTest
  @CsvSource({
    "Broken pipe, 0, ''",
    "No space left on device, 1, platen: cannot write: No space left on device"
  })
  void aClosedPipeIsQuietAndAFullDiskIsNot(String cause, int status, String message) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(cause);
          }
        };
    for (String format : List.of("grid", "csv", "{{.a}}")) {
      ByteArrayOutputStream err = new ByteArrayOutputStream();
      InputStream in =
          new ByteArrayInputStream(("a,b\n" + "12345,6\n".repeat(9000)).getBytes(UTF_8));
      assertEquals(status, Platen.run(new String[] {"-f", format}, in, failing, err));
      assertEquals(message, err.toString(UTF_8).strip());
    }
  }

  @Test
  void messagesCarryNoControlCharactersFromTheInput() {
    Outcome outcome = Outcome.of("\"\\u001b[2J\"", "-t", "{{fail .}}");
    outcome.assertFailed(1, "[2J");
    assertFalse(outcome.err().contains("\u001b"));
  }
}
