package org.cachesim.internal.model.usage.visit;

import java.util.Arrays;
import java.util.BitSet;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.ContentType;

/**
 * The pages of the training part, numbered from 0 in order of first appearance. A page is an HTML
 * object or, in a trace without types, any object.
 */
public final class Pages {
  /** Stands for an object that is no page of the training part. */
  public static final int NONE = -1;

  private final Trace trace;
  private final int[] pageOfObject;
  private final int[] objectOfPage;

  Pages(Trace trace, long trainingRequests) {
    this.trace = trace;
    BitSet pages = new BitSet();
    int objects = 0;
    for (long request = 0; request < trainingRequests; request++) {
      objects = Math.max(objects, trace.object(request) + 1);
      if (hasPageType(trace, request)) {
        pages.set(trace.object(request));
      }
    }
    objectOfPage = pages.stream().toArray();
    pageOfObject = new int[objects];
    Arrays.fill(pageOfObject, NONE);
    for (int page = 0; page < objectOfPage.length; page++) {
      pageOfObject[objectOfPage[page]] = page;
    }
  }

  public int count() {
    return objectOfPage.length;
  }

  /** The objects of the training part, pages or not. Their ids are those below this number. */
  public int knownObjects() {
    return pageOfObject.length;
  }

  public int object(int page) {
    return objectOfPage[page];
  }

  /** The page that an object is, or {@link #NONE}. */
  public int of(int object) {
    return object < pageOfObject.length ? pageOfObject[object] : NONE;
  }

  /** Whether a request is for a page, even one that is new since the training part. */
  public boolean isView(long request) {
    return hasPageType(trace, request) || of(trace.object(request)) != NONE;
  }

  /** Whether a request makes its object a page. */
  public static boolean hasPageType(Trace trace, long request) {
    return !trace.has(Field.TYPE) || trace.type(request) == ContentType.HTML;
  }
}
