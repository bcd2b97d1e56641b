package org.cachesim.internal.trace.generate;

/** A kind of generated response, with the body of its size distribution. */
enum Kind {
  PAGE("text/html", "html", 9_000),
  PICTURE("image/png", "png", 5_000),
  PHOTO("image/jpeg", "jpg", 20_000),
  STYLE("text/css", "css", 6_000),
  SCRIPT("application/javascript", "js", 15_000),
  DOCUMENT("application/pdf", "pdf", 60_000),
  SOUND("audio/mpeg", "mp3", 150_000),
  FILM("video/mp4", "mp4", 400_000);

  final String contentType;
  final String extension;
  final int medianBytes;

  Kind(String contentType, String extension, int medianBytes) {
    this.contentType = contentType;
    this.extension = extension;
    this.medianBytes = medianBytes;
  }
}
