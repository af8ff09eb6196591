package org.triptych.linked.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.channels.FileChannel;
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

/** One change of an index. It gathers the points of the sources that differ, then writes pages, and last the manifest. */
public final class IndexUpdate {
    private static final int MOST_FOLLOWED = 10_000;
    private static final int MOST_WORDS = 2_000;
    /** Beyond this share of all points, packing anew is quicker than inserting. */
    private static final double MOST_INSERTED = 0.02;

    @FunctionalInterface
    public interface Plan {
        void on(IndexUpdate update) throws IOException;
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

    public static LinkedIndex.Outcome run(LinkedIndex index, boolean isNew, Plan plan, Progress progress)
            throws IOException {
        Path folder = index.folder();
        if (!LinkedIndex.isIndex(folder)
                && (!isNew
                        || Files.isRegularFile(folder)
                        || names(folder).anyMatch(name -> !name.matches("lock|pages-\\d+|\\..*")))) {
            throw new InputException(
                    folder.toString(),
                    isNew ? "this is not an index, and is not an empty folder" : "there is no index here yet");
        }
        try (FileChannel lock = FileChannel.open(
                Files.createDirectories(folder).resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (lock.tryLock() == null) {
                throw new java.nio.channels.OverlappingFileLockException();
            }
            IndexManifest manifest = isNew ? fresh(index) : IndexManifest.read(folder);
            IndexUpdate update = new IndexUpdate(index, manifest, progress);
            plan.on(update);
            update.commit(isNew);
            return new LinkedIndex.Outcome(
                    update.read, update.unchanged, update.removed, update.failed, update.warnings);
        } catch (java.nio.channels.OverlappingFileLockException e) {
            throw new InputException(
                    folder.toString(), "the index is being changed already; try again when that is done");
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static Stream<String> names(Path folder) {
        return Stream.ofNullable(folder.toFile().list()).flatMap(Stream::of);
    }

    /** A damaged index may be replaced, but not one of a newer format. */
    private static IndexManifest fresh(LinkedIndex index) throws IOException {
        try {
            IndexManifest.read(index.folder());
        } catch (InputException e) {
            if (e.problem().message().contains("newer")) {
                throw e;
            }
        }
        IndexManifest manifest = new IndexManifest();
        manifest.bits = index.bits();
        manifest.generation = names(index.folder())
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
        Set<String> round = new LinkedHashSet<>();
        for (String address : addresses) {
            if (DocumentAddresses.isFolder(address)) {
                manifest.folders.add(address);
            }
            round.addAll(DocumentAddresses.isFolder(address) ? DocumentAddresses.filesIn(address) : List.of(address));
        }
        round.forEach(manifest.followed::remove);
        Set<String> seen = new HashSet<>(round);
        int most = seen.size() + MOST_FOLLOWED;
        for (int depth = 0; !round.isEmpty(); depth++) {
            Set<String> links = new TreeSet<>();
            boolean follows = depth < following.depth();
            fetcher.fetch(round.stream().map(this::source).toList(), !follows, fetched -> {
                take(fetched);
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
            round = links;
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
                                && DocumentAddresses.isWithin(following, URI.create(WebAddresses.encoded(link)));
                    } catch (IllegalArgumentException malformed) {
                        return false;
                    }
                });
    }

    /** The sources that a name stands for, which may be a folder's. */
    private List<String> named(String name) {
        String address = DocumentAddresses.of(name);
        String within = address.endsWith("/") ? address : address + "/";
        List<String> found = manifest.sources.keySet().stream()
                .filter(each -> each.equals(address) || address.startsWith("file:") && each.startsWith(within))
                .toList();
        if (found.isEmpty() && !manifest.folders.contains(within)) {
            throw new RefusedException(name + " is no source of this index");
        }
        return found;
    }

    public void refresh(List<String> names) throws IOException {
        Set<String> wanted = new TreeSet<>(
                names.isEmpty()
                        ? manifest.sources.keySet()
                        : names.stream().flatMap(name -> named(name).stream()).toList());
        for (String folder : manifest.folders) {
            // One that is gone as a whole may be a disk that is not there now.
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
        fetcher.fetch(wanted.stream().map(this::source).toList(), true, this::take);
    }

    public void remove(List<String> names) {
        names.stream().flatMap(name -> named(name).stream()).distinct().toList().forEach(this::drop);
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

    private void take(Fetcher.Fetched fetched) {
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
                if (manifest.prefixes.size() < MOST_WORDS) {
                    manifest.prefixes.putIfAbsent(prefix, namespace);
                }
            });
            fetched.content().statements().stream()
                    .map(each -> each.predicate().equals(Vocabulary.TYPE) && each.object() instanceof Iri type
                            ? type
                            : each.predicate())
                    .distinct()
                    .limit(MOST_WORDS - manifest.words.size())
                    .forEach(word -> manifest.words.add(word.value()));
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
        names(index.folder())
                .map(index.folder()::resolve)
                .filter(file -> file.getFileName().toString().startsWith("pages-")
                        && !file.equals(manifest.pages(index.folder())))
                .forEach(file -> file.toFile().delete());
    }

    /** If all is better packed anew, it adds the points that stay to the new ones instead, and gives false. */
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
