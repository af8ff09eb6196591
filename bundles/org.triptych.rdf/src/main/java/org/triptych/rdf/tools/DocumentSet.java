package org.triptych.rdf.tools;

import java.util.SortedMap;
import java.util.TreeMap;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.tools.Task;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.StatementSet;
import org.triptych.rdf.StatementSink;

/**
 * The ontology files of a folder or a commit. Two such sets are compared file by file. Read as one set of statements, it
 * is the union of its files.
 *
 * @param members by their paths, with slashes
 */
public record DocumentSet(String name, SortedMap<String, Member> members) implements StatementSet {

    /**
     * A file, which is read only when it is needed.
     *
     * @param contentId is equal for files of equal bytes
     */
    public record Member(Task.Work<String> contentId, Task.Work<RdfDocument> document) {}

    @Override
    public String formatName() {
        return "ontology files";
    }

    /** The same files, each with another base for its relative IRIs. */
    public DocumentSet withBase(String base) {
        SortedMap<String, Member> based = new TreeMap<>(members);
        based.replaceAll((path, member) ->
                new Member(member.contentId, () -> member.document.run().withBase(base)));
        return new DocumentSet(name, based);
    }

    @Override
    public void read(StatementSink sink, Progress progress) throws InputException {
        int number = 0;
        for (Member member : members.values()) {
            progress.checkCancelled();
            member.document.run().read(new SeparateBlanks(sink, "f" + ++number + "-"), progress);
        }
    }
}
