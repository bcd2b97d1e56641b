package org.cachesim.internal.simulation.server.varnish;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.cachesim.internal.simulation.replay.Design;
import org.cachesim.internal.simulation.server.ServerConfig;
import org.cachesim.internal.simulation.server.Tunable;
import org.cachesim.internal.simulation.server.text.ConfigText;
import org.cachesim.internal.simulation.server.text.Directive;
import org.cachesim.internal.simulation.server.text.Omissions;
import org.cachesim.internal.simulation.server.text.Place;
import org.cachesim.internal.simulation.server.text.Units;
import org.cachesim.spi.Option;

/** Reads what varnishd's command line says of caching. */
public final class VarnishConfig {
  private static final long DEFAULT_BYTES = 100L << 20;
  static final String SIZE_UNITS = "[kmgtp]?b?";
  private static final String FLAGS_WITHOUT_VALUE = "CdFV";

  private static final List<Option<Long>> DURATIONS =
      List.of(
          Varnish.DEFAULT_TTL,
          Varnish.DEFAULT_GRACE,
          Varnish.DEFAULT_KEEP,
          Varnish.SHORTLIVED,
          Varnish.LRU_INTERVAL);

  private final Directive command;
  private final ConfigText file;
  private final Omissions omissions = new Omissions();
  private final Map<String, String> options = new TreeMap<>();
  private final List<Long> stores = new ArrayList<>();

  private VarnishConfig(Directive command, ConfigText file) {
    this.command = command;
    this.file = file;
  }

  /** Nothing if the file has no such command. */
  public static Optional<Tunable> read(ConfigText file) {
    return CommandLine.find(file)
        .map(
            command -> {
              ServerConfig config = new VarnishConfig(command, file).config();
              return new Tunable(config, load -> new VarnishTweaks(config, command).all());
            });
  }

  private ServerConfig config() {
    for (int i = 0; i < command.arguments().size(); i++) {
      String word = command.argument(i);
      if (word.startsWith("$") && !word.equals("$@")) {
        throw command
            .place()
            .error(
                "varnishd's options are in a variable that this file does not set. Name the file that sets it, or write the command out.");
      }
      int flag = 1;
      while (flag < word.length() && FLAGS_WITHOUT_VALUE.indexOf(word.charAt(flag)) >= 0) {
        flag++;
      }
      if (word.startsWith("-") && flag < word.length()) {
        take(
            word.charAt(flag),
            flag + 1 < word.length() ? word.substring(flag + 1) : command.argument(++i));
      }
    }
    if (stores.isEmpty()) {
      refuseAStoreElsewhere();
    }
    if (stores.size() > 1) {
      omissions.add(
          place("-s"), "more than one store", "They are taken for one of their joint size.");
    }
    long bytes =
        stores.isEmpty()
            ? DEFAULT_BYTES
            : stores.contains(Design.UNLIMITED)
                ? Design.UNLIMITED
                : (long) stores.stream().mapToDouble(Long::doubleValue).sum();
    return ServerConfig.of(Varnish.NAME, options, bytes, omissions.sentences());
  }

  /** The default size would be a silent mistake in a file that names another. */
  private void refuseAStoreElsewhere() {
    for (ConfigText.Line line : file.joinedLines()) {
      if (Pattern.compile("(?<!Transient=)\\b(malloc|file|default),").matcher(line.text()).find()) {
        throw line.place()
            .error(
                "this store is not on varnishd's command line in this file. Name a file that has the whole command, with -s.");
      }
    }
  }

  private void take(char flag, String value) {
    switch (flag) {
      case 's' -> store(value);
      case 't' -> parameter("default_ttl", value, at("-t"));
      case 'p' ->
          parameter(
              value.replaceFirst("=.*", ""),
              value.replaceFirst("^[^=]*=?", ""),
              at(value.replaceFirst("=.*", "")));
      case 'f', 'I' -> {
        if (!value.isEmpty()) {
          omissions.add(
              place("-" + flag),
              "VCL",
              "The built-in rules are used, and requests that are logged as passed store nothing. Set ttl, ignoreQuery or ignoreHost to match yours.");
        }
      }
      default -> {}
    }
  }

  private void parameter(String name, String value, Directive at) {
    String key = name.replace('_', '-');
    DURATIONS.stream()
        .filter(option -> option.key().equals(key))
        .forEach(option -> at.set(options, option, Units.duration(at, value, Units.LETTERS)));
    if (key.equals(Varnish.NUKE_LIMIT.key())) {
      at.set(options, Varnish.NUKE_LIMIT, value);
    } else if (key.equals(Varnish.FETCH_CHUNKSIZE.key())) {
      at.set(options, Varnish.FETCH_CHUNKSIZE, String.valueOf(Units.bytes(at, value, SIZE_UNITS)));
    }
  }

  /** {@code [name=]kind[,path][,size]} */
  private void store(String value) {
    Directive at = at("-s");
    List<String> parts = List.of(value.replaceFirst("^\\w+=", "").split(",", -1));
    boolean inMemory = parts.get(0).matches("malloc|default|umem");
    int size = inMemory ? 1 : 2;
    long bytes =
        size < parts.size() && !parts.get(size).isEmpty()
            ? Units.bytes(at, parts.get(size), SIZE_UNITS)
            : Design.UNLIMITED;
    if (value.startsWith("Transient=")) {
      if (bytes != Design.UNLIMITED) {
        omissions.add(at.place(), "a limit on Transient", "It has none.");
      }
      return;
    }
    if (!inMemory && bytes == Design.UNLIMITED) {
      throw at.place()
          .error(
              "the size of this store is not on the command line. Write it as -s malloc,SIZE or -s file,PATH,SIZE.");
    }
    if (!inMemory) {
      omissions.add(at.place(), "a store other than malloc", "It is taken for malloc.");
    }
    stores.add(bytes);
  }

  private Directive at(String word) {
    return new Directive(
        place(word), command.extent(), command.name(), command.arguments(), List.of());
  }

  /** The line that has a word, where the command runs over several. */
  private Place place(String word) {
    List<String> lines = file.text().lines().map(String::strip).toList();
    for (int line = command.place().line(); line <= lines.size(); line++) {
      String text = lines.get(line - 1);
      if (!text.startsWith("#") && (" " + text).contains(" " + word)) {
        return new Place(file.name(), line);
      }
      if (!text.endsWith("\\") && !text.startsWith("#")) {
        break;
      }
    }
    return command.place();
  }
}
