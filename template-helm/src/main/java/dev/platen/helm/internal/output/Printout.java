package dev.platen.helm.internal.output;

import dev.platen.helm.internal.base.ChartFault;
import dev.platen.helm.internal.base.ChartFault.Kind;
import dev.platen.helm.internal.base.Glob;
import dev.platen.helm.internal.base.Text;
import dev.platen.template.spi.ByteStrings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The chosen documents of a render, and their text as {@code helm template} prints it. */
public final class Printout {
  private static final Pattern SOURCE = Pattern.compile("(?d)# Source: [^/]++/(.+)");
  private static final long MOST_CRD_BYTES = 100 << 20;

  private final List<Document> crdFiles = new ArrayList<>();
  private final List<Document> documents = new ArrayList<>();
  private final List<Glob> patterns = new ArrayList<>();
  private final String text;

  public Printout(Rendered rendered, Selection selection, boolean helm3) {
    if (selection.crds()) {
      addCrds(rendered.crds());
    }
    for (Document document : rendered.documents()) {
      if (selection.keeps(document)) {
        documents.add(document);
      }
    }
    for (String pattern : selection.patterns()) {
      patterns.add(Glob.basic(pattern));
    }
    text = patterns.isEmpty() ? whole() : shownOnly(selection.patterns(), helm3);
  }

  public String text() {
    return text;
  }

  /** Returns the documents, with a file of CRDs as one. */
  public List<Document> asWritten() {
    var all = new ArrayList<>(crdFiles);
    all.addAll(documents);
    return matching(all);
  }

  /** Returns the documents, with each CRD as one. This reads the CRDs, which can be large. */
  public List<Document> oneByOne() {
    var all = new ArrayList<Document>();
    for (Document file : crdFiles) {
      all.addAll(Documents.ofCrds(file));
    }
    all.addAll(documents);
    return matching(all);
  }

  private void addCrds(List<Map.Entry<String, byte[]>> files) {
    long size = 0;
    for (Map.Entry<String, byte[]> file : files) {
      size += file.getValue().length + file.getKey().length();
      if (size > MOST_CRD_BYTES) {
        throw ChartFault.of(Kind.UNSAFE, file.getKey(), "with aliases, the CRDs are over 100 MiB");
      }
      crdFiles.add(
          new Document(file.getKey(), "", "", List.of(), ByteStrings.decode(file.getValue())));
    }
  }

  /** What comes before the hooks ends with exactly one newline, even if it is nothing. */
  private String whole() {
    var out = new StringBuilder();
    crdFiles.forEach(file -> file.appendTo(out));
    int next = 0;
    while (next < documents.size() && documents.get(next).hooks().isEmpty()) {
      documents.get(next++).appendTo(out);
    }
    while (!out.isEmpty() && Text.isSpace(out.charAt(out.length() - 1))) {
      out.setLength(out.length() - 1);
    }
    out.append('\n');
    documents.subList(next, documents.size()).forEach(hook -> hook.appendTo(out));
    return out.toString();
  }

  /** Helm splits its whole output again, and finds each piece's file in its comment. */
  private String shownOnly(List<String> written, boolean helm3) {
    List<String> pieces = Splitter.split(whole(), helm3);
    var out = new StringBuilder();
    for (int i = 0; i < patterns.size(); i++) {
      int before = out.length();
      for (String piece : pieces) {
        Matcher source = SOURCE.matcher(piece);
        if (source.find() && patterns.get(i).matches(source.group(1), work -> {})) {
          out.append("---\n").append(piece).append('\n');
        }
      }
      if (out.length() == before) {
        throw ChartFault.of(
            Kind.MANIFEST, written.get(i), "no template of this name has given any output");
      }
    }
    return out.toString();
  }

  private List<Document> matching(List<Document> all) {
    var kept = new ArrayList<Document>();
    for (Glob pattern : patterns) {
      for (Document document : all) {
        String path = document.source().substring(document.source().indexOf('/') + 1);
        if (pattern.matches(path, work -> {})) {
          kept.add(document);
        }
      }
    }
    return patterns.isEmpty() ? all : kept;
  }
}
