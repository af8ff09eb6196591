package org.triptych.linked.internal;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Failures;
import org.triptych.core.tools.Texts;
import org.triptych.core.tools.WebAddresses;
import org.triptych.linked.LinkedIndex;
import org.triptych.rdf.Syntax;

/**
 * Turns what users call a source, a path or a URL, into its address in the index. A folder's address ends in a slash.
 */
public final class DocumentAddresses {
    private DocumentAddresses() {}

    static String of(String source) {
        if (!source.matches("(?is)[a-z][a-z0-9+]+://.*|file:.*")) {
            return Path.of(source).toAbsolutePath().normalize().toUri().toString();
        }
        String address = source.replaceFirst("#.*", "");
        if (address.matches("(?s)[^/]*//[^/]*@.*")) {
            throw new RefusedException("an address must not hold a user or password");
        }
        if (source.startsWith("file:")) {
            return of(fileAt(address).toString());
        }
        if (!address.matches("(?i)https?://.*")
                || parse(WebAddresses.encoded(address)).getHost() == null) {
            throw new RefusedException(source + ": a source is a file, a folder or an http(s) address");
        }
        return address.replace(" ", "%20");
    }

    /** Parses an address that a user, a server or a document has given. */
    static URI parse(String address) {
        try {
            return new URI(address);
        } catch (URISyntaxException e) {
            throw new RefusedException(FailureReason.MALFORMED, e.getMessage(), e);
        }
    }

    private static Path fileAt(String address) {
        URI uri = parse(address);
        try {
            return Path.of(uri);
        } catch (IllegalArgumentException e) {
            // It has a host or a query, or is not absolute.
            throw new RefusedException(FailureReason.MALFORMED, e.getMessage(), e);
        }
    }

    /** @throws InputException if a file is not there */
    public static List<String> of(List<String> sources) throws InputException {
        for (String source : sources) {
            if (of(source).startsWith("file:") && Files.notExists(Path.of(URI.create(of(source))))) {
                throw new InputException(FailureReason.NOT_FOUND, source, "no such file or folder");
            }
        }
        return sources.stream().map(DocumentAddresses::of).distinct().toList();
    }

    /** Whether the address is on one of the hosts to which links may be followed. */
    static boolean isWithin(LinkedIndex.Following following, URI address) {
        return following.hosts().stream()
                .anyMatch(host ->
                        host.equalsIgnoreCase(address.getHost()) || host.equalsIgnoreCase(address.getAuthority()));
    }

    static boolean isFolder(String address) {
        return address.startsWith("file:") && address.endsWith("/");
    }

    /**
     * The addresses of the files under a folder that have the ending of an RDF or OWL syntax. Hidden files are left
     * out, and so are .xml and .json, which mostly hold other things.
     */
    static List<String> filesIn(String folder) throws IOException {
        Path root = Path.of(URI.create(folder));
        List<String> found = new ArrayList<>();
        Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            private boolean isHidden(Path path) {
                return !path.equals(root) && path.getFileName().toString().matches("(?s)\\..*|lost\\+found");
            }

            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
                return isHidden(inner) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                String name = file.getFileName().toString();
                if (attributes.isRegularFile()
                        && !isHidden(file)
                        && Syntax.forFileName(name).isPresent()
                        && !Texts.ending(name).matches("xml|json")) {
                    found.add(file.toUri().toString());
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path path, IOException failure) throws InputException {
                if (isHidden(path) || failure instanceof FileSystemLoopException) {
                    return FileVisitResult.CONTINUE;
                }
                FailureReason reason =
                        failure instanceof AccessDeniedException ? FailureReason.DENIED : FailureReason.ENVIRONMENT;
                throw new InputException(reason, path.toString(), Failures.reason(failure));
            }
        });
        return found.stream().sorted().toList();
    }
}
