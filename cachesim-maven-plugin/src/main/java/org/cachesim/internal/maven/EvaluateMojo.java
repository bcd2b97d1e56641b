package org.cachesim.internal.maven;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Replays the experiments that the POM declares, writes their reports, and fails the build if a
 * threshold is violated. Modules that declare none are passed over. A setting given to the goal,
 * such as -Dcachesim.trace, overrides that of every experiment; the thresholds stay.
 */
@Mojo(name = "evaluate", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class EvaluateMojo extends ProjectMojo {}
