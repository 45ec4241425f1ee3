package dev.platen.functions;

import dev.platen.functions.Sprig.Group;
import dev.platen.functions.internal.docker.DockerFunctions;
import dev.platen.functions.internal.extra.ExtraFunctions;
import dev.platen.functions.internal.extra.HumanFunctions;
import dev.platen.functions.internal.extra.KubectlFunctions;
import dev.platen.functions.internal.gh.GhFunctions;
import dev.platen.functions.internal.helm.ChartFunctions;
import dev.platen.functions.internal.helm.RevisedFunctions;
import dev.platen.functions.internal.helm.TomlFunctions;
import dev.platen.functions.internal.helm.YamlFunctions;
import dev.platen.functions.internal.sprig.CaseFunctions;
import dev.platen.functions.internal.sprig.CertificateFunctions;
import dev.platen.functions.internal.sprig.CipherFunctions;
import dev.platen.functions.internal.sprig.DateFunctions;
import dev.platen.functions.internal.sprig.DefaultFunctions;
import dev.platen.functions.internal.sprig.DictFunctions;
import dev.platen.functions.internal.sprig.EncodingFunctions;
import dev.platen.functions.internal.sprig.FloatFunctions;
import dev.platen.functions.internal.sprig.HashFunctions;
import dev.platen.functions.internal.sprig.IntegerFunctions;
import dev.platen.functions.internal.sprig.JsonFunctions;
import dev.platen.functions.internal.sprig.ListFunctions;
import dev.platen.functions.internal.sprig.MergeFunctions;
import dev.platen.functions.internal.sprig.PasswordFunctions;
import dev.platen.functions.internal.sprig.PathFunctions;
import dev.platen.functions.internal.sprig.RandomFunctions;
import dev.platen.functions.internal.sprig.RegexFunctions;
import dev.platen.functions.internal.sprig.SemverFunctions;
import dev.platen.functions.internal.sprig.SequenceFunctions;
import dev.platen.functions.internal.sprig.SplitFunctions;
import dev.platen.functions.internal.sprig.SystemFunctions;
import dev.platen.functions.internal.sprig.TextFunctions;
import dev.platen.functions.internal.sprig.TrimFunctions;
import dev.platen.functions.internal.sprig.TypeFunctions;
import dev.platen.functions.internal.sprig.UrlFunctions;
import dev.platen.functions.internal.tabular.TabularFunctions;
import dev.platen.functions.internal.tfortools.ExportFunctions;
import dev.platen.functions.internal.tfortools.FilterFunctions;
import dev.platen.functions.internal.tfortools.RowFunctions;
import dev.platen.functions.internal.tfortools.TableFunctions;
import dev.platen.template.FunctionSet;
import java.net.URL;
import java.time.Clock;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The classes that hold this module's functions, with the names that each defines. The names are
 * listed here so that a class need not load until a template uses one of its functions.
 */
enum Holder {
  TRIM(
      Group.STRINGS,
      "trim trimAll trimall trimPrefix trimSuffix nospace trunc substr abbrev abbrevboth contains hasPrefix hasSuffix"),
  TEXT(Group.STRINGS, "hello quote squote cat join indent nindent repeat replace plural"),
  SPLIT(Group.STRINGS, "splitList split splitn sortAlpha wrap wrapWith"),
  CASE(Group.STRINGS, "upper lower title untitle swapcase initials camelcase snakecase kebabcase"),
  REGEX(
      Group.REGEX,
      "regexMatch mustRegexMatch regexFind mustRegexFind regexFindAll mustRegexFindAll regexReplaceAll mustRegexReplaceAll regexReplaceAllLiteral mustRegexReplaceAllLiteral regexSplit mustRegexSplit regexQuoteMeta"),
  INTEGER(Group.MATH, "add add1 sub mul div mod max biggest min"),
  FLOAT(Group.MATH, "addf add1f subf mulf divf maxf minf ceil floor round"),
  DATE(
      Group.DATES,
      "now date dateInZone date_in_zone htmlDate htmlDateInZone toDate mustToDate dateModify date_modify mustDateModify must_date_modify unixEpoch ago duration durationRound"),
  DEFAULT(Group.DEFAULTS, "default empty coalesce all any ternary fail"),
  JSON(
      Group.JSON,
      "toJson mustToJson toPrettyJson mustToPrettyJson toRawJson mustToRawJson fromJson mustFromJson"),
  ENCODING(Group.ENCODING, "b64enc b64dec b32enc b32dec"),
  LIST(
      Group.LISTS,
      "list tuple first last rest initial append push prepend concat reverse uniq without compact has chunk"
          + " mustFirst mustLast mustRest mustInitial mustAppend mustPush mustPrepend mustReverse mustUniq mustWithout mustCompact mustHas mustSlice mustChunk"),
  SLICE(Group.LISTS, "slice"),

  SEQUENCE(Group.LISTS, "until untilStep seq"),
  DICT(Group.DICTS, "dict get hasKey set unset keys values pluck pick omit dig"),
  MERGE(Group.DICTS, "merge mustMerge mergeOverwrite mustMergeOverwrite deepCopy mustDeepCopy"),
  TYPE(
      Group.TYPES,
      "toString toStrings int int64 float64 atoi toDecimal typeOf typeIs typeIsLike kindOf kindIs deepEqual"),
  PATH(Group.PATHS, "base dir ext clean isAbs osBase osDir osExt osClean osIsAbs"),
  URL(Group.URLS, "urlParse urlJoin"),
  SEMVER(Group.SEMVER, "semver semverCompare"),
  RANDOM(
      Group.RANDOM,
      "randAlpha randAlphaNum randNumeric randAscii randBytes randInt shuffle uuidv4"),
  HASH(Group.HASHES, "sha1sum sha256sum sha512sum adler32sum"),
  CIPHER(Group.CRYPTO, "encryptAES decryptAES"),
  PASSWORD(Group.CRYPTO, "bcrypt htpasswd derivePassword"),
  CERTIFICATE(
      Group.CRYPTO,
      "genPrivateKey genCA genCAWithKey genSelfSignedCert genSelfSignedCertWithKey genSignedCert genSignedCertWithKey buildCustomCert"),
  SYSTEM(Group.SYSTEM, "env expandenv getHostByName"),

  // The other packs.
  CHART("tpl required lookup"),
  YAML("toYaml mustToYaml toYamlPretty fromYaml mustFromYaml fromYamlArray"),
  HELM_JSON("fromJson fromJsonArray"),
  HELM_REVISED("semverCompare getHostByName"),
  TOML("toToml mustToToml fromToml mustFromToml"),
  GH("autocolor color hyperlink join pluck tablerow tablerender timeago timefmt truncate"),
  FILTERS("filter filterContains filterFolded filterHasPrefix filterHasSuffix filterRegexp"),
  ROWS("cols head tail rows promote sliceof sort totable"),
  TABLES("table tablealt tablex tablexalt htable htablealt htablex htablexalt"),
  EXPORTS("select selectalt tocsv tojson describe"),
  DOCKER("json split join pad truncate"),
  TABULAR("tabwriter tableAs"),
  HUMAN("humanBytes humanDecimalBytes humanDuration humanAge humanList"),
  KUBECTL("base64decode exists"),
  EXTRAS("gzip pluck");

  /** The group of sprig's functions that these belong to, or null if they are not sprig's. */
  final @Nullable Group sprigGroup;

  private final String names;

  Holder(String names) {
    this(null, names);
  }

  Holder(@Nullable Group sprigGroup, String names) {
    this.sprigGroup = sprigGroup;
    this.names = names;
  }

  FunctionSet functions(PackOptions options) {
    return FunctionSet.lazy(List.of(names.split(" ", -1)), new Loader(this, options));
  }

  /** A class rather than a lambda, which would add to every engine's start-up. */
  private record Loader(Holder holder, PackOptions options) implements Supplier<FunctionSet> {
    @Override
    public FunctionSet get() {
      return FunctionSet.from(create());
    }

    private Object create() {
      return switch (holder) {
        case TRIM -> TrimFunctions.class;
        case TEXT -> TextFunctions.class;
        case SPLIT -> SplitFunctions.class;
        case CASE -> CaseFunctions.class;
        case REGEX -> RegexFunctions.class;
        case INTEGER -> IntegerFunctions.class;
        case FLOAT -> FloatFunctions.class;
        case DATE -> new DateFunctions(options.sprigSettings());
        case DEFAULT -> DefaultFunctions.class;
        case JSON -> JsonFunctions.class;
        case ENCODING -> EncodingFunctions.class;
        case LIST, SLICE -> ListFunctions.class;

        case SEQUENCE -> SequenceFunctions.class;
        case DICT -> DictFunctions.class;
        case MERGE -> MergeFunctions.class;
        case TYPE -> TypeFunctions.class;
        case PATH -> PathFunctions.class;
        case URL -> UrlFunctions.class;
        case SEMVER -> SemverFunctions.class;
        case RANDOM -> new RandomFunctions(options.sprigSettings());
        case HASH -> HashFunctions.class;
        case CIPHER -> new CipherFunctions(options.sprigSettings());
        case PASSWORD -> new PasswordFunctions(options.sprigSettings());
        case CERTIFICATE -> new CertificateFunctions(options.sprigSettings());
        case SYSTEM -> new SystemFunctions(options.sprigSettings());
        case CHART -> new ChartFunctions(new Cluster(options.lookup));
        case YAML -> YamlFunctions.class;
        case HELM_JSON -> dev.platen.functions.internal.helm.JsonFunctions.class;
        case HELM_REVISED -> RevisedFunctions.class;
        case TOML -> TomlFunctions.class;
        case GH ->
            new GhFunctions(
                options.color,
                options.width,
                options.clock == null ? Clock.systemUTC() : options.clock);
        case FILTERS -> FilterFunctions.class;
        case ROWS -> RowFunctions.class;
        case TABLES -> new TableFunctions(options.raw);
        case EXPORTS -> new ExportFunctions(options.raw);
        case DOCKER -> DockerFunctions.class;
        case TABULAR -> new TabularFunctions(options.width, options.raw);
        case HUMAN ->
            new HumanFunctions(
                options.clock == null ? Clock.system(ZoneId.systemDefault()) : options.clock);
        case KUBECTL -> KubectlFunctions.class;
        case EXTRAS -> ExtraFunctions.class;
      };
    }
  }

  /** Gives templates a copy of what is found, since sprig's {@code set} changes a dict in place. */
  private record Cluster(@Nullable ResourceLookup lookup)
      implements Function<List<String>, Map<String, ?>> {
    @Override
    public Map<String, ?> apply(List<String> query) {
      return lookup == null
          ? new LinkedHashMap<>()
          : new LinkedHashMap<>(
              lookup.find(query.get(0), query.get(1), query.get(2), query.get(3)));
    }
  }
}
