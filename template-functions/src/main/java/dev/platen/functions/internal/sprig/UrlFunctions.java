package dev.platen.functions.internal.sprig;

import dev.platen.functions.internal.text.UrlParser;
import dev.platen.functions.internal.text.UrlPart;
import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Functions that take a URL apart and put it together. */
public final class UrlFunctions {
  private UrlFunctions() {}

  @TemplateFunction(
      help =
          "Splits a URL into scheme, userinfo, host, hostname, path, query, fragment and opaque.",
      example = "{{(urlParse \"https://shop.example:8443/a\").hostname}}",
      result = "shop.example")
  static Map<String, String> urlParse(String url) {
    return UrlParser.parse(url);
  }

  @TemplateFunction(
      help = "Builds a URL from a dict like urlParse's.",
      example =
          "{{urlJoin (dict \"scheme\" \"https\" \"host\" \"shop.example\" \"path\" \"/a b\")}}",
      result = "https://shop.example/a%20b")
  static String urlJoin(Values values, Map<String, @Nullable Object> parts) {
    String scheme = part(values, parts, "scheme");
    String opaque = part(values, parts, "opaque");
    String query = part(values, parts, "query");
    String fragment = part(values, parts, "fragment");
    String hierarchy =
        hierarchy(
            !scheme.isEmpty(),
            part(values, parts, "userinfo"),
            part(values, parts, "host"),
            part(values, parts, "path"));
    String url =
        (scheme.isEmpty() ? "" : scheme + ":")
            + (opaque.isEmpty() ? hierarchy : opaque)
            + (query.isEmpty() ? "" : "?" + query)
            + (fragment.isEmpty() ? "" : "#" + UrlPart.FRAGMENT.escape(fragment));
    values.checkTextSize(url.length());
    return url;
  }

  private static String hierarchy(boolean hasScheme, String userinfo, String host, String rawPath) {
    // As in sprig, userinfo is read as part of a URL, so a slash ends it.
    String name =
        userinfo.isEmpty()
            ? ""
            : UrlParser.parse("x://" + userinfo + "@host").getOrDefault("userinfo", "");
    String user = name.isEmpty() ? "" : name + "@";
    String path = rawPath.equals("*") ? rawPath : UrlPart.PATH.escape(rawPath);
    if (!host.isEmpty()) {
      return "//"
          + user
          + UrlPart.HOST.escape(host)
          + (path.isEmpty() || path.startsWith("/") ? "" : "/")
          + path;
    } else if (!user.isEmpty() || (hasScheme && !path.isEmpty())) {
      return "//" + user + path;
    }
    return UrlParser.startsLikeScheme(path) ? "./" + path : path;
  }

  private static String part(Values values, Map<String, @Nullable Object> parts, String name) {
    if (values.plain(parts.containsKey(name) ? parts.get(name) : "") instanceof String text) {
      return text;
    }
    throw new IllegalArgumentException(
        "the " + name + " must be a string, not " + values.typeName(parts.get(name)));
  }
}
