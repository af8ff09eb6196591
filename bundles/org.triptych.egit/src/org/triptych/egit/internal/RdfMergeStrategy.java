package org.triptych.egit.internal;

import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.merge.StrategyRecursive;
import org.eclipse.jgit.merge.ThreeWayMerger;

/** Takes the place of git's merge driver, which JGit does not run. */
public final class RdfMergeStrategy extends StrategyRecursive {
    static final String NAME = "triptych";

    @Override
    public String getName() {
        return NAME;
    }

    @Override
    public ThreeWayMerger newMerger(Repository repository) {
        return newMerger(repository, false);
    }

    @Override
    public ThreeWayMerger newMerger(Repository repository, boolean inCore) {
        return new RdfMerger(repository, inCore);
    }

    @Override
    public ThreeWayMerger newMerger(ObjectInserter inserter, Config config) {
        return new RdfMerger(inserter, config);
    }
}
