package org.triptych.checks;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** The classes in some folders. They are read and not loaded, so a plug-in's need no Eclipse. */
final class ClassIndex {
    private final Map<String, ClassNode> own = new TreeMap<>();

    ClassIndex(List<Path> folders) throws IOException {
        for (Path folder : folders) {
            try (Stream<Path> tree = Files.walk(folder)) {
                for (Path file :
                        tree.filter(each -> each.toString().endsWith(".class")).toList()) {
                    ClassNode type = parse(Files.readAllBytes(file));
                    own.put(type.name, type);
                }
            }
        }
    }

    private static ClassNode parse(byte[] classFile) {
        ClassNode type = new ClassNode();
        new ClassReader(classFile).accept(type, ClassReader.SKIP_DEBUG);
        return type;
    }

    Collection<ClassNode> ownClasses() {
        return own.values();
    }

    /** All names here are internal ones, such as {@code java/util/Map$Entry}. */
    boolean isOwn(String name) {
        return own.containsKey(name);
    }

    /** Looks in the folders, and then in the JDK and on the class path. */
    Optional<ClassNode> find(String name) {
        if (isOwn(name)) {
            return Optional.of(own.get(name));
        }
        try (InputStream file = ClassLoader.getSystemResourceAsStream(name + ".class")) {
            return file == null ? Optional.empty() : Optional.of(parse(file.readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The type, its superclasses and then its interfaces: the order in which a member is looked up. */
    List<ClassNode> hierarchy(ClassNode type) {
        Map<String, ClassNode> found = new LinkedHashMap<>();
        Optional<ClassNode> next = Optional.of(type);
        while (next.isPresent()) {
            found.put(next.get().name, next.get());
            next = Optional.ofNullable(next.get().superName).flatMap(this::find);
        }
        Deque<ClassNode> pending = new ArrayDeque<>(found.values());
        while (!pending.isEmpty()) {
            for (String name : pending.remove().interfaces) {
                find(name).filter(each -> found.putIfAbsent(name, each) == null).ifPresent(pending::add);
            }
        }
        return List.copyOf(found.values());
    }

    boolean isSubtype(String name, String ancestor) {
        return find(name).stream()
                .flatMap(type -> hierarchy(type).stream())
                .anyMatch(type -> type.name.equals(ancestor));
    }
}
