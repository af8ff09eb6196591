package org.triptych.linked.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.WebAddresses;
import org.triptych.linked.IndexedSource;
import org.triptych.linked.LinkedIndex;
import org.triptych.rdf.Iri;
import org.triptych.rdf.tools.DocumentContent;
import org.triptych.rdf.tools.Vocabulary;

/**
 * One change of an index. It fetches the sources, gathers the points of those that differ, writes pages, and last
 * replaces the manifest.
 *
 * <p>A small change is made in place: the old points of the changed sources are removed from the tree, the new ones are
 * inserted, and the pages that this touches are appended to the file. Finding the old points takes one scan of the
 * tree. A large change, or one to a file that has doubled since it was packed, packs all points into a new file
 * instead, which costs O(n log n) for n points.
 */
public final class IndexUpdate {
    private static final int MOST_FOLLOWED = 10_000;
    private static final int MOST_VOCABULARY = 2_000;
    /** Beyond this share of all points, packing anew is quicker than inserting. */
    private static final double MOST_INSERTED = 0.02;

    /** What is to be changed. */
    @FunctionalInterface
    public interface Plan {
        void applyTo(IndexUpdate update) throws IOException;
    }

    private final LinkedIndex index;
    private final IndexManifest manifest;
    private final Progress progress;
    private final Fetcher fetcher;
    private final List<Problem> warnings = new ArrayList<>();
    private final List<HashedStatement> points = new ArrayList<>();
    private final BitSet replaced = new BitSet();
    private final List<IndexedSource> failed = new ArrayList<>();
    private int nextNumber;
    private int read;
    private int unchanged;
    private int removed;

    private IndexUpdate(LinkedIndex index, IndexManifest manifest, Progress progress) {
        this.index = index;
        this.manifest = manifest;
        this.progress = progress;
        fetcher = new Fetcher(new PoliteClient(index.patience()), manifest.followed, true, progress);
        nextNumber = manifest.sources.values().stream()
                        .mapToInt(IndexedSource::number)
                        .max()
                        .orElse(-1)
                + 1;
    }

    /** @param isNew whether to start from an empty index */
    public static LinkedIndex.Outcome run(LinkedIndex index, boolean isNew, Plan plan, Progress progress)
            throws IOException {
        Path folder = index.folder();
        if (!LinkedIndex.isIndex(folder)) {
            if (!isNew) {
                throw IndexManifest.missing(folder);
            }
            if (Files.isRegularFile(folder)
                    || fileNames(folder).anyMatch(name -> !name.matches("lock|pages-\\d+|\\..*"))) {
                throw new InputException(
                        FailureReason.ALREADY_EXISTS,
                        folder.toString(),
                        "this is not an index, and is not an empty folder");
            }
        }
        try (FileChannel lock = FileChannel.open(
                Files.createDirectories(folder).resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (lock.tryLock() == null) {
                throw new OverlappingFileLockException();
            }
            IndexManifest manifest = isNew ? emptyManifest(index) : IndexManifest.read(folder);
            IndexUpdate update = new IndexUpdate(index, manifest, progress);
            plan.applyTo(update);
            update.commit(isNew);
            return new LinkedIndex.Outcome(
                    update.read, update.unchanged, update.removed, update.failed, update.warnings);
        } catch (OverlappingFileLockException e) {
            throw new InputException(
                    FailureReason.BUSY,
                    folder.toString(),
                    "the index is being changed already; try again when that is done");
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static Stream<String> fileNames(Path folder) {
        return Stream.ofNullable(folder.toFile().list()).flatMap(Stream::of);
    }

    /** The manifest of an empty index. It may replace a damaged index, but not one of a newer format. */
    private static IndexManifest emptyManifest(LinkedIndex index) throws IOException {
        try {
            IndexManifest.read(index.folder());
        } catch (InputException e) {
            if (e.failureReason() == FailureReason.NEWER_FORMAT) {
                throw e;
            }
        }
        IndexManifest manifest = new IndexManifest();
        manifest.bits = index.bits();
        manifest.generation = fileNames(index.folder())
                .filter(name -> name.matches("pages-\\d{1,9}"))
                .mapToInt(name -> Integer.parseInt(name.substring("pages-".length())))
                .max()
                .orElse(0);
        return manifest;
    }

    private IndexedSource source(String address) {
        return manifest.sources.computeIfAbsent(
                address,
                first -> new IndexedSource(nextNumber++, address, 0, DocumentVersions.NONE, Instant.EPOCH, ""));
    }

    public void add(List<String> addresses, LinkedIndex.Following following) throws IOException {
        Set<String> frontier = new LinkedHashSet<>();
        for (String address : addresses) {
            if (DocumentAddresses.isFolder(address)) {
                manifest.folders.add(address);
            }
            frontier.addAll(
                    DocumentAddresses.isFolder(address) ? DocumentAddresses.filesIn(address) : List.of(address));
        }
        frontier.forEach(manifest.followed::remove);
        Set<String> seen = new HashSet<>(frontier);
        int most = seen.size() + MOST_FOLLOWED;
        for (int depth = 0; !frontier.isEmpty(); depth++) {
            Set<String> links = new TreeSet<>();
            boolean follows = depth < following.depth();
            fetcher.fetch(frontier.stream().map(this::source).toList(), !follows, fetched -> {
                accept(fetched);
                String address = fetched.source().address();
                if (fetched.isExcluded()
                        && fetched.source().statements() == 0
                        && manifest.followed.containsKey(address)) {
                    manifest.sources.remove(address);
                    manifest.followed.remove(address);
                }
                if (follows && fetched.content() != null) {
                    linksIn(fetched.content(), following)
                            .filter(link -> seen.size() < most && seen.add(link))
                            .forEach(links::add);
                }
            });
            links.stream()
                    .filter(link -> !manifest.sources.containsKey(link) || manifest.followed.containsKey(link))
                    .forEach(link -> manifest.followed.put(link, following));
            frontier = links;
        }
    }

    private static Stream<String> linksIn(DocumentContent content, LinkedIndex.Following following) {
        return content.statements().stream()
                .flatMap(each -> Stream.of(each.subject(), each.predicate(), each.object()))
                .filter(Iri.class::isInstance)
                .map(term -> ((Iri) term).value().replaceFirst("#.*", ""))
                .distinct()
                .filter(link -> {
                    try {
                        return link.matches("https?://[^@]*")
                                && DocumentAddresses.isWithin(
                                        following, DocumentAddresses.parse(WebAddresses.encoded(link)));
                    } catch (RefusedException malformed) {
                        return false;
                    }
                });
    }

    /** The addresses of the sources that a name stands for. A folder's name stands for all files in it. */
    private List<String> addressesFor(String name) {
        String address = DocumentAddresses.of(name);
        String within = address.endsWith("/") ? address : address + "/";
        List<String> found = manifest.sources.keySet().stream()
                .filter(each -> each.equals(address) || address.startsWith("file:") && each.startsWith(within))
                .toList();
        if (found.isEmpty() && !manifest.folders.contains(within)) {
            throw new RefusedException(FailureReason.NOT_FOUND, name + " is no source of this index");
        }
        return found;
    }

    public void refresh(List<String> names) throws IOException {
        Set<String> wanted = new TreeSet<>(
                names.isEmpty()
                        ? manifest.sources.keySet()
                        : names.stream()
                                .flatMap(name -> addressesFor(name).stream())
                                .toList());
        for (String folder : manifest.folders) {
            // A folder that is missing may be on a disk that is not mounted, so its files stay in the index.
            if ((names.isEmpty() || names.stream().map(DocumentAddresses::of).anyMatch(folder::equals))
                    && Files.isDirectory(Path.of(URI.create(folder)))) {
                List<String> gone = wanted.stream()
                        .filter(each -> each.startsWith(folder) && Files.notExists(Path.of(URI.create(each))))
                        .toList();
                gone.forEach(this::drop);
                gone.forEach(wanted::remove);
                wanted.addAll(DocumentAddresses.filesIn(folder));
            }
        }
        fetcher.fetch(wanted.stream().map(this::source).toList(), true, this::accept);
    }

    public void remove(List<String> names) {
        names.stream()
                .flatMap(name -> addressesFor(name).stream())
                .distinct()
                .toList()
                .forEach(this::drop);
        names.stream()
                .map(DocumentAddresses::of)
                .forEach(address -> manifest.folders.removeIf(
                        folder -> folder.startsWith(address.endsWith("/") ? address : address + "/")));
    }

    private void drop(String address) {
        replaced.set(manifest.sources.remove(address).number());
        manifest.followed.remove(address);
        removed++;
    }

    private void accept(Fetcher.Fetched fetched) {
        IndexedSource old = fetched.source();
        warnings.addAll(fetched.warnings());
        long count = old.statements();
        if (fetched.content() != null) {
            int before = points.size();
            fetched.content().statements().stream()
                    .map(each -> HashedStatement.of(each, old.number(), manifest.bits))
                    .distinct()
                    .forEach(points::add);
            count = points.size() - before;
            replaced.set(old.number());
            read++;
            fetched.content().prefixes().forEach((prefix, namespace) -> {
                if (manifest.prefixes.size() < MOST_VOCABULARY) {
                    manifest.prefixes.putIfAbsent(prefix, namespace);
                }
            });
            fetched.content().statements().stream()
                    .map(each -> each.predicate().equals(Vocabulary.TYPE) && each.object() instanceof Iri type
                            ? type
                            : each.predicate())
                    .distinct()
                    .limit(MOST_VOCABULARY - manifest.vocabulary.size())
                    .forEach(word -> manifest.vocabulary.add(word.value()));
        }
        IndexedSource next = new IndexedSource(
                old.number(), old.address(), count, fetched.version(), Instant.now(), fetched.failure());
        manifest.sources.put(old.address(), next);
        unchanged += fetched.content() == null && next.failure().isEmpty() ? 1 : 0;
        if (!next.failure().isEmpty()) {
            failed.add(next);
        }
    }

    private void commit(boolean isNew) throws IOException {
        progress.begin("Writing the index", 0);
        if (isNew || !replaced.isEmpty() && !changeInPlace()) {
            manifest.generation++;
            try (PageFile pages = new PageFile(manifest.pages(index.folder()), 0, true)) {
                TermCounts counts = new TermCounts(pages, PageFile.NONE);
                points.forEach(point -> counts.add(point, 1));
                write(pages, new RStarTree(pages, points), counts);
                manifest.packed = manifest.end;
            }
        }
        progress.checkCancelled();
        manifest.write(index.folder());
        fileNames(index.folder())
                .map(index.folder()::resolve)
                .filter(file -> file.getFileName().toString().startsWith("pages-")
                        && !file.equals(manifest.pages(index.folder())))
                .forEach(file -> file.toFile().delete());
    }

    /**
     * Returns false if packing anew is better. Then it has changed no page, but has added the points that stay to
     * {@link #points}.
     */
    private boolean changeInPlace() throws IOException {
        try (PageFile pages = new PageFile(manifest.pages(index.folder()), manifest.end, true)) {
            RStarTree tree = new RStarTree(pages, manifest.height, manifest.root);
            double most = 2_000
                    + MOST_INSERTED
                            * manifest.sources.values().stream()
                                    .mapToLong(IndexedSource::statements)
                                    .sum();
            List<HashedStatement> old =
                    points.size() > most || manifest.end > 2 * manifest.packed + (1 << 20) ? null : scan(tree, true);
            if (old == null || old.size() > most) {
                points.addAll(scan(tree, false));
                return false;
            }
            TermCounts counts = new TermCounts(pages, manifest.counts);
            Set<HashedStatement> added = new LinkedHashSet<>(points);
            for (HashedStatement point : old) {
                if (!added.remove(point)) {
                    tree.remove(point);
                    counts.add(point, -1);
                }
            }
            added.forEach(tree::insert);
            added.forEach(point -> counts.add(point, 1));
            write(pages, tree, counts);
            return true;
        }
    }

    private List<HashedStatement> scan(RStarTree tree, boolean ofReplaced) {
        List<HashedStatement> found = new ArrayList<>();
        tree.scan(source -> replaced.get(source) == ofReplaced, some -> {
            progress.checkCancelled();
            found.addAll(some);
        });
        return found;
    }

    private void write(PageFile pages, RStarTree tree, TermCounts counts) throws IOException {
        manifest.root = tree.write();
        manifest.height = tree.height();
        manifest.counts = counts.write();
        manifest.end = pages.end();
        pages.force();
    }
}
