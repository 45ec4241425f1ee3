package dev.platen.functions.internal.sprig;

import dev.platen.template.TemplateFunction;
import java.util.StringTokenizer;

/** Functions on the text of paths. The separator is a slash on every system. */
public final class PathFunctions {
  private PathFunctions() {}

  @TemplateFunction(
      aliases = "osBase",
      help = "Returns a path's last element.",
      example = "{{base \"/srv/app.js\"}}",
      result = "app.js")
  static String base(String path) {
    int end = path.length();
    while (end > 0 && path.charAt(end - 1) == '/') {
      end--;
    }
    if (end == 0) {
      return path.isEmpty() ? "." : "/";
    }
    return path.substring(path.lastIndexOf('/', end - 1) + 1, end);
  }

  @TemplateFunction(
      aliases = "osDir",
      help = "Returns all but a path's last element.",
      example = "{{dir \"/srv/app.js\"}}",
      result = "/srv")
  static String dir(String path) {
    return clean(path.substring(0, path.lastIndexOf('/') + 1));
  }

  @TemplateFunction(
      aliases = "osExt",
      help = "Returns a path's extension, with its dot.",
      example = "{{ext \"app.min.js\"}}",
      result = ".js")
  static String ext(String path) {
    int dot = path.lastIndexOf('.');
    return dot > path.lastIndexOf('/') ? path.substring(dot) : "";
  }

  @TemplateFunction(
      aliases = "osClean",
      help = "Returns the shortest path that means the same.",
      example = "{{clean \"a//b/../c\"}}",
      result = "a/c")
  static String clean(String path) {
    var out = new StringBuilder(isAbs(path) ? "/" : "");
    int root = out.length();
    int removable = 0;
    for (var elements = new StringTokenizer(path, "/"); elements.hasMoreTokens(); ) {
      String element = elements.nextToken();
      boolean up = element.equals("..");
      if (up && removable > 0) {
        out.setLength(Math.max(root, out.lastIndexOf("/")));
        removable--;
      } else if (!element.equals(".") && !(up && isAbs(path))) {
        out.append(out.length() > root ? "/" : "").append(element);
        removable += up ? 0 : 1;
      }
    }
    return out.isEmpty() ? "." : out.toString();
  }

  @TemplateFunction(
      aliases = "osIsAbs",
      help = "Tells whether a path starts at the root.",
      example = "{{isAbs \"/srv\"}}",
      result = "true")
  static boolean isAbs(String path) {
    return path.startsWith("/");
  }
}
