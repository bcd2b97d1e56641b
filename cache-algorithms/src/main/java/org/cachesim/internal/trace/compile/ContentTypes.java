package org.cachesim.internal.trace.compile;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;
import org.cachesim.spi.ContentType;
import org.jspecify.annotations.Nullable;

/** Tells the kind of a response from its logged content type or else its URL's extension. */
final class ContentTypes {
  private static final long LOWER_CASE = 0x2020202020202020L;
  private static final Span HTML = Span.of("text/html");
  private static final Span XHTML = Span.of("application/xhtml");
  private static final Span JAVASCRIPT = Span.of("text/javascript");

  private static final int TABLE_BITS = 9;
  private static final long[] EXTENSIONS = new long[1 << TABLE_BITS];
  private static final ContentType[] KINDS = new ContentType[1 << TABLE_BITS];

  static {
    Arrays.fill(KINDS, ContentType.OTHER);
    define(ContentType.HTML, "html htm shtml xhtml php phtml asp aspx jsp cfm cgi pl do action");
    define(
        ContentType.IMAGE,
        "gif jpg jpeg jpe png webp avif svg svg+xml ico bmp tif tiff xbm xpm heic jxl");
    define(
        ContentType.AUDIO, "mp3 wav au snd aif aiff aac m4a ogg oga opus flac mid midi ra ram wma");
    define(ContentType.VIDEO, "mp4 m4v m4s mpg mpeg mpe mov qt avi wmv flv webm mkv ogv ts 3gp");
    define(
        ContentType.APPLICATION,
        "js mjs json xml wasm pdf ps eps dvi rtf doc docx xls xlsx ppt pptx zip gz tgz z bz2 xz zst"
            + " tar rar 7z hqx jar class exe dll msi cab bin iso dmg deb rpm apk swf m3u8 mpd");
  }

  private ContentTypes() {}

  /** The kind; null if the line has no content type and its key is no URL. */
  static @Nullable ContentType of(Entry entry) {
    if (!entry.contentType.isMissing()) {
      return ofMediaType(entry.contentType);
    }
    Span url = entry.url;
    if (url.isEmpty()) {
      return null;
    }
    int path = url.at(0) == '/' ? url.start() : Entry.afterScheme(url);
    return path < 0 ? null : ofPath(url.bytes(), path, url.end());
  }

  private static ContentType ofMediaType(Span type) {
    if (type.length() < Long.BYTES
        && Scan.find(type.bytes(), type.start(), type.end(), '/') == type.end()) {
      // Wikimedia logs only the subtype, such as "jpeg" or "svg+xml".
      return KINDS[slot(pack(type.bytes(), type.start(), type.end()))];
    }
    // The first four letters, the first one lowest.
    return switch ((int) (Scan.word(type.bytes(), type.start()) | LOWER_CASE)) {
      case 'i' | 'm' << 8 | 'a' << 16 | 'g' << 24 -> ContentType.IMAGE;
      case 'a' | 'u' << 8 | 'd' << 16 | 'i' << 24 -> ContentType.AUDIO;
      case 'v' | 'i' << 8 | 'd' << 16 | 'e' << 24 -> ContentType.VIDEO;
      case 'a' | 'p' << 8 | 'p' << 16 | 'l' << 24 ->
          type.startsWithAnyCase(XHTML) ? ContentType.HTML : ContentType.APPLICATION;
      default -> {
        if (type.startsWithAnyCase(HTML)) {
          yield ContentType.HTML;
        }
        yield type.startsWithAnyCase(JAVASCRIPT) ? ContentType.APPLICATION : ContentType.OTHER;
      }
    };
  }

  /** By the extension of the last segment, in a range that may start with a host. */
  private static ContentType ofPath(byte[] url, int from, int to) {
    int end = Scan.find(url, from, to, '?');
    int path = Scan.find(url, from, end, '/');
    int dot = -1;
    for (int at = end - 1; at > path && url[at] != '/'; at--) {
      if (url[at] == ';' || url[at] == '#') {
        end = at;
        dot = -1;
      } else if (url[at] == '.' && dot < 0) {
        dot = at;
      }
    }
    if (dot < 0 || dot == end - 1) {
      return ContentType.HTML;
    }
    return end - dot > Long.BYTES ? ContentType.OTHER : KINDS[slot(pack(url, dot + 1, end))];
  }

  private static void define(ContentType kind, String extensions) {
    for (String extension : extensions.split(" ", -1)) {
      long packed = pack(extension.getBytes(StandardCharsets.US_ASCII), 0, extension.length());
      int slot = slot(packed);
      EXTENSIONS[slot] = packed;
      KINDS[slot] = kind;
    }
  }

  private static long pack(byte[] bytes, int from, int to) {
    return (Scan.word(bytes, from) | LOWER_CASE) << (Long.SIZE - 8 * (to - from));
  }

  private static int slot(long packed) {
    int slot =
        (int) (((packed ^ packed >>> 32) * 0x9e3779b97f4a7c15L) >>> (Long.SIZE - TABLE_BITS));
    while (EXTENSIONS[slot] != 0 && EXTENSIONS[slot] != packed) {
      slot = (slot + 1) % EXTENSIONS.length;
    }
    return slot;
  }
}
