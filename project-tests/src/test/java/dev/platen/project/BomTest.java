package dev.platen.project;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

/** The BOM has no parent, so nothing else keeps it in step with the project. */
class BomTest {
  private final XPath path = XPathFactory.newInstance().newXPath();

  @Test
  void listsEveryLibraryAtTheProjectsVersion() throws Exception {
    Document bom = read("bom/pom.xml");
    assertEquals(
        path.evaluate("/project/version", read("pom.xml")), path.evaluate("/project/version", bom));
    List<String> listed = new ArrayList<>();
    for (var entry : path.evaluateExpression("//dependency", bom, XPathNodes.class)) {
      listed.add(path.evaluate("concat(groupId, ':', artifactId, ':', version)", entry));
    }
    assertEquals(
        Library.ALL.stream()
            .map(library -> "dev.platen:platen-" + library.folder() + ":${project.version}")
            .toList(),
        listed);
  }

  private static Document read(String file) throws Exception {
    return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new File(file));
  }
}
