package dev.platen.functions;

import dev.platen.functions.Sprig.Group;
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
import dev.platen.functions.internal.sprig.MustListFunctions;
import dev.platen.functions.internal.sprig.PasswordFunctions;
import dev.platen.functions.internal.sprig.PathFunctions;
import dev.platen.functions.internal.sprig.RandomFunctions;
import dev.platen.functions.internal.sprig.RegexFunctions;
import dev.platen.functions.internal.sprig.SemverFunctions;
import dev.platen.functions.internal.sprig.SequenceFunctions;
import dev.platen.functions.internal.sprig.SplitFunctions;
import dev.platen.functions.internal.sprig.SprigSettings;
import dev.platen.functions.internal.sprig.SystemFunctions;
import dev.platen.functions.internal.sprig.TextFunctions;
import dev.platen.functions.internal.sprig.TrimFunctions;
import dev.platen.functions.internal.sprig.TypeFunctions;
import dev.platen.functions.internal.sprig.UrlFunctions;
import dev.platen.template.FunctionSet;
import java.net.URL;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;

/**
 * Sprig's functions by the class that holds them, so that a name is known before its class loads.
 */
enum SprigPart {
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
      "list tuple first last rest initial append push prepend concat reverse uniq without compact has chunk"),
  SLICE(Group.LISTS, "slice"),
  MUST_LIST(
      Group.LISTS,
      "mustFirst mustLast mustRest mustInitial mustAppend mustPush mustPrepend mustReverse mustUniq mustWithout mustCompact mustHas mustSlice mustChunk"),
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
  SYSTEM(Group.SYSTEM, "env expandenv getHostByName");

  private final Group group;
  private final String names;

  SprigPart(Group group, String names) {
    this.group = group;
    this.names = names;
  }

  static FunctionSet functions(Collection<Group> groups, SprigSettings settings) {
    FunctionSet all = FunctionSet.empty();
    for (SprigPart part : values()) {
      if (groups.contains(part.group)) {
        FunctionSet set =
            FunctionSet.lazy(List.of(part.names.split(" ", -1)), new Loader(part, settings));
        all = all.plus(part == SLICE ? set.overriding() : set);
      }
    }
    return all;
  }

  private Object holder(SprigSettings settings) {
    return switch (this) {
      case TRIM -> TrimFunctions.class;
      case TEXT -> TextFunctions.class;
      case SPLIT -> SplitFunctions.class;
      case CASE -> CaseFunctions.class;
      case REGEX -> RegexFunctions.class;
      case INTEGER -> IntegerFunctions.class;
      case FLOAT -> FloatFunctions.class;
      case DATE -> new DateFunctions(settings);
      case DEFAULT -> DefaultFunctions.class;
      case JSON -> JsonFunctions.class;
      case ENCODING -> EncodingFunctions.class;
      case LIST, SLICE -> ListFunctions.class;
      case MUST_LIST -> MustListFunctions.class;
      case SEQUENCE -> SequenceFunctions.class;
      case DICT -> DictFunctions.class;
      case MERGE -> MergeFunctions.class;
      case TYPE -> TypeFunctions.class;
      case PATH -> PathFunctions.class;
      case URL -> UrlFunctions.class;
      case SEMVER -> SemverFunctions.class;
      case RANDOM -> new RandomFunctions(settings);
      case HASH -> HashFunctions.class;
      case CIPHER -> new CipherFunctions(settings);
      case PASSWORD -> new PasswordFunctions(settings);
      case CERTIFICATE -> new CertificateFunctions(settings);
      case SYSTEM -> new SystemFunctions(settings);
    };
  }

  /** Not a lambda, whose first use would slow the start. */
  private record Loader(SprigPart part, SprigSettings settings) implements Supplier<FunctionSet> {
    @Override
    public FunctionSet get() {
      return FunctionSet.from(part.holder(settings));
    }
  }
}
