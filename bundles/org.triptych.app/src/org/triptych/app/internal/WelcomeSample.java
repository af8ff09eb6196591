package org.triptych.app.internal;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPage;

/** The samples that the welcome page and the command Open Sample lead to. */
enum WelcomeSample {
    COMPARE("Compare two releases", "What changed in an ontology, entity by entity.", SampleProject::compare),
    MERGE("Merge two branches", "You settle only what conflicts.", SampleProject::merge),
    EDIT("Edit an ontology", "Errors are marked as you type.", SampleProject::edit),
    DRAW("See it as a graph", "Expand its classes, and keep the layout.", SampleProject::draw),
    QUERY("Query it", "SPARQL, in one console for every source.", SampleProject::query),
    STORE(
            "Keep a store current",
            "Preview a delta, and apply only that.",
            files -> files.source("org.triptych.store.ui")),
    TOPIC_MAP("Edit a topic map", "As forms and as a diagram.", SampleProject::editTopics),
    TOPIC_STORE(
            "Open a topic store",
            "Topics and transactions, as on Cassandra.",
            files -> files.source("org.triptych.topics.ui")),
    DATABASE(
            "Explore a database",
            "Its tables as an ontology, with no copy.",
            files -> files.source("org.triptych.rdb.ui")),
    GRAPH("Edit a stored graph", "Vertices and edges in SQL tables.", files -> files.source("org.triptych.graphdb.ui")),
    INDEX(
            "Query linked data",
            "An index tells which documents to read.",
            files -> files.source("org.triptych.linked.ui"));

    @FunctionalInterface
    private interface Opener {
        void open(SampleProject files) throws CoreException, CommandException;
    }

    final String title;
    final String explanation;
    private final Opener opener;

    WelcomeSample(String title, String explanation, Opener opener) {
        this.title = title;
        this.explanation = explanation;
        this.opener = opener;
    }

    void open(IWorkbenchPage page) throws CoreException, CommandException {
        opener.open(new SampleProject(page));
    }
}
