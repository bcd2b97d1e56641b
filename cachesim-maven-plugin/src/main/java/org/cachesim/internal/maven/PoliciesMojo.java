package org.cachesim.internal.maven;

import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.cachesim.internal.simulation.catalog.Catalog;
import org.cachesim.internal.simulation.catalog.CatalogListing;

/** Lists every policy and add-on, your own among them, with its options and their defaults. */
@Mojo(name = "policies", requiresProject = false, aggregator = true, threadSafe = true)
public final class PoliciesMojo extends CachesimMojo {
  @Inject private ProjectDependenciesResolver resolver;

  @Override
  void run() {
    try (ProjectClasses classes = new ProjectClasses(session, project, resolver, journal())) {
      CatalogListing.lines(Catalog.with(classes.loader())).forEach(getLog()::info);
    }
  }
}
