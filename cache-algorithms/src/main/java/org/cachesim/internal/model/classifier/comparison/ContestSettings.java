package org.cachesim.internal.model.classifier.comparison;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.cachesim.internal.model.classifier.ClassifierKind;
import org.cachesim.internal.model.classifier.ClassifierOptions;
import org.cachesim.internal.model.classifier.ClassifierSpec;
import org.cachesim.internal.model.classifier.feature.FeatureSet;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.error.Mistakes;
import org.cachesim.internal.support.text.Names;
import org.cachesim.spi.Option;
import org.cachesim.spi.Options;

/**
 * What a contest compares.
 *
 * @param common the options that all the classifiers share; its kind is of no account
 */
public record ContestSettings(List<ClassifierKind> kinds, Split split, ClassifierSpec common) {
  /** The SVM has every option, and its number of rows is one that all can manage. */
  private static final ClassifierOptions OPTIONS =
      new ClassifierOptions(ClassifierKind.SVM, FeatureSet.ALI2011);

  /**
   * Reads {@code classifiers}, {@code split} and a classifier's options. One that is left out, or
   * is noted as a mistake, is the default.
   */
  public static ContestSettings parse(Map<String, String> given, Mistakes mistakes) {
    Options options =
        new Options() {
          @Override
          public <T> T get(Option<T> option) {
            return mistakes
                .read(
                    option.key(),
                    given.get(option.key()),
                    text -> option.parse(text.strip().toLowerCase(Locale.ROOT)))
                .orElseGet(() -> option.parse(option.defaultValue()));
          }
        };
    return new ContestSettings(
        mistakes
            .read("classifiers", given.get("classifiers"), ContestSettings::kinds)
            .orElse(List.of(ClassifierKind.values())),
        mistakes
            .read("split", given.get("split"), text -> Names.choose("value", text, Split.class))
            .orElse(Split.TIME),
        OPTIONS.read(options));
  }

  private static List<ClassifierKind> kinds(String list) {
    List<ClassifierKind> kinds =
        Stream.of(list.split("[,\\s]", -1))
            .filter(name -> !name.isEmpty())
            .map(ClassifierKind::parse)
            .distinct()
            .toList();
    if (kinds.isEmpty()) {
      throw new BadInputException("the list is empty. Leave it out, or write it as: svm, anfis");
    }
    return kinds;
  }
}
