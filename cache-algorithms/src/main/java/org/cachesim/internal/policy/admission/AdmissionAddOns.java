package org.cachesim.internal.policy.admission;

import java.util.List;
import org.cachesim.internal.policy.AdmissionType;
import org.cachesim.internal.support.text.OptionKinds;
import org.cachesim.internal.support.text.Quantities;
import org.cachesim.spi.Option;

/** The registry of admission add-ons. */
public final class AdmissionAddOns {
  private static final Option<Integer> USES =
      OptionKinds.integer("uses", 2, 1, Byte.MAX_VALUE, "the request at which an object enters");
  private static final Option<Long> BYTES =
      Option.of("bytes", "4mb", Quantities::bytes, "the largest size that may enter");

  private AdmissionAddOns() {}

  public static List<AdmissionType> types() {
    return List.of(
        new AdmissionType(
            "second-hit",
            "stores an object at its second request, as nginx's proxy_cache_min_uses",
            List.of(USES),
            (policy, cache, options) -> new SecondHitAdmission(policy, cache, options.get(USES))),
        new AdmissionType(
            "max-size",
            "stores no large objects, as Squid's maximum_object_size",
            List.of(BYTES),
            (policy, cache, options) -> new MaxSizeAdmission(policy, options.get(BYTES))),
        new AdmissionType(
            "tinylfu",
            "stores an object only if it is more frequent than the next victim",
            List.of(),
            (policy, cache, options) -> new TinyLfuAdmission(policy, cache)),
        new AdmissionType(
            "adaptsize",
            "stores an object with a chance that falls with its size, tuned as it goes",
            List.of(),
            (policy, cache, options) -> new AdaptSizeAdmission(policy, cache)));
  }
}
