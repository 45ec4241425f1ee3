package dev.platen.functions.internal.text;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRulesProvider;
import java.util.Map;

/** Finds zones by the names of the tz database, and by no others. */
public final class Zones {
  /** Names that the database has and the JDK leaves out. */
  private static final Map<String, String> LINKS =
      Map.of(
          "EST",
          "America/Panama",
          "MST",
          "America/Phoenix",
          "HST",
          "Pacific/Honolulu",
          "ROC",
          "Asia/Taipei",
          "GMT+0",
          "GMT",
          "GMT-0",
          "GMT");

  private Zones() {}

  public static ZoneId named(String name) {
    String id = LINKS.getOrDefault(name, name);
    boolean known =
        !id.isEmpty() && !id.equals("UTC") && ZoneRulesProvider.getAvailableZoneIds().contains(id);
    return known ? ZoneId.of(id) : ZoneOffset.UTC;
  }
}
