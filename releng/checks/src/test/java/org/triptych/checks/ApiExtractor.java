package org.triptych.checks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds what code in another package can use of some classes. */
record ApiExtractor(ClassIndex index) {
    private static final Pattern TYPE_NAME = Pattern.compile("(?:\\w+\\.)+[\\w$]+");
    private static final Pattern NO_API = Pattern.compile("\\.(internal|tools)\\.");
    private static final int VISIBLE = Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED;
    private static final List<Map.Entry<Integer, String>> MODIFIERS = List.of(
            Map.entry(Opcodes.ACC_PUBLIC, "public"),
            Map.entry(Opcodes.ACC_PROTECTED, "protected"),
            Map.entry(Opcodes.ACC_STATIC, "static"),
            Map.entry(Opcodes.ACC_ABSTRACT, "abstract"),
            Map.entry(Opcodes.ACC_FINAL, "final"));

    /** The visible types whose names pass the test, with their nested types and all that their signatures lead to. */
    List<ApiType> reachableFrom(Predicate<String> isRoot) {
        Deque<String> pending = index.ownClasses().stream()
                .map(type -> type.name.replace('/', '.'))
                .filter(isRoot)
                .collect(Collectors.toCollection(ArrayDeque::new));
        Map<String, ApiType> found = new TreeMap<>();
        while (!pending.isEmpty()) {
            String name = pending.remove();
            if (!found.containsKey(name) && isOwn(name) && isUsable(name)) {
                ClassNode node = node(name).orElseThrow();
                ApiType type = describe(node, false);
                found.put(name, type);
                type.lines().forEach(line -> typesIn(line).forEach(pending::add));
                node.innerClasses.stream()
                        .filter(inner -> node.name.equals(inner.outerName))
                        .forEach(inner -> pending.add(inner.name.replace('/', '.')));
                Stream.ofNullable(node.permittedSubclasses)
                        .flatMap(List::stream)
                        .forEach(subtype -> pending.add(subtype.replace('/', '.')));
            }
        }
        return List.copyOf(found.values());
    }

    /** A type with all that it inherits, from the JDK too. Empty if there is none, or it is not visible. */
    Optional<ApiType> find(String name) {
        return node(name).filter(this::isVisible).map(type -> describe(type, true));
    }

    private Optional<ClassNode> node(String name) {
        return index.find(name.replace('.', '/'));
    }

    private boolean isOwn(String name) {
        return index.isOwn(name.replace('.', '/'));
    }

    private static Stream<String> typesIn(String signature) {
        return TYPE_NAME.matcher(signature).results().map(MatchResult::group);
    }

    private boolean isUsable(String signature) {
        return typesIn(signature)
                .filter(this::isOwn)
                .allMatch(name ->
                        !NO_API.matcher(name).find() && isVisible(node(name).orElseThrow()));
    }

    private boolean isVisible(ClassNode type) {
        boolean hasVisibleOuter = type.innerClasses.stream()
                .filter(inner -> inner.name.equals(type.name))
                .allMatch(inner -> inner.outerName != null
                        && isVisible(index.find(inner.outerName).orElseThrow()));
        return hasVisibleOuter && has(access(type), VISIBLE);
    }

    /** A nested type's true modifiers stand in its list of inner classes. */
    private static int access(ClassNode type) {
        return type.innerClasses.stream()
                .filter(inner -> inner.name.equals(type.name))
                .mapToInt(inner -> inner.access)
                .findFirst()
                .orElse(type.access);
    }

    private static boolean has(int access, int flags) {
        return (access & flags) != 0;
    }

    private static List<String> modifiers(int access) {
        return MODIFIERS.stream()
                .filter(modifier -> has(access, modifier.getKey()))
                .map(Map.Entry::getValue)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static String kind(ClassNode type) {
        if (has(type.access, Opcodes.ACC_INTERFACE)) {
            return has(type.access, Opcodes.ACC_ANNOTATION) ? "annotation" : "interface";
        }
        if (has(type.access, Opcodes.ACC_ENUM)) {
            return "enum";
        }
        return has(type.access, Opcodes.ACC_RECORD) ? "record" : "class";
    }

    /** @param withForeign whether to list what the JDK and libraries hand down. Their abstract methods are always listed. */
    private ApiType describe(ClassNode type, boolean withForeign) {
        Set<String> supertypes = new TreeSet<>();
        List<ApiMember> members = new ArrayList<>();
        Set<String> overridden = new HashSet<>();
        for (ClassNode owner : index.hierarchy(type)) {
            Stream<ApiMember> declared = Stream.concat(
                    owner.fields.stream()
                            .filter(field -> overridden.add(field.name))
                            .map(ApiExtractor::member),
                    owner.methods.stream()
                            .filter(method -> owner == type || isInherited(owner, method))
                            .sorted(Comparator.comparing(method -> has(method.access, Opcodes.ACC_SYNTHETIC)))
                            .filter(method -> !isVisibilityBridge(owner, method))
                            .filter(method -> overridden.add(method.name + method.desc.replaceFirst("\\).*", "")))
                            .filter(method -> !has(method.access, Opcodes.ACC_SYNTHETIC))
                            .map(this::member));
            boolean listsAll = withForeign || index.isOwn(owner.name);
            declared.filter(member -> listsAll || member.is("abstract")).forEach(members::add);
            if (listsAll) {
                JavaSignatures.supertypes(owner).stream().filter(this::isUsable).forEach(supertypes::add);
            }
        }
        Map<String, ApiMember> usable = new TreeMap<>();
        members.stream().filter(this::isUsable).forEach(member -> usable.put(member.signature(), member));
        return new ApiType(
                modifiers(type, members),
                kind(type),
                type.name.replace('/', '.'),
                JavaSignatures.typeParameters(type),
                supertypes,
                usable);
    }

    private static boolean isInherited(ClassNode owner, MethodNode method) {
        boolean isStaticInInterface =
                has(owner.access, Opcodes.ACC_INTERFACE) && has(method.access, Opcodes.ACC_STATIC);
        return !method.name.startsWith("<") && !isStaticInInterface;
    }

    /** The compiler repeats the public methods of a superclass that is not public. They override nothing. */
    private boolean isVisibilityBridge(ClassNode owner, MethodNode method) {
        return has(method.access, Opcodes.ACC_BRIDGE)
                && owner.methods.stream()
                                .filter(other -> other.name.equals(method.name))
                                .count()
                        == 1
                && index.find(owner.superName)
                        .filter(parent -> !isVisible(parent))
                        .isPresent();
    }

    private boolean isUsable(ApiMember member) {
        return (member.is("public") || member.is("protected")) && isUsable(member.signature());
    }

    private List<String> modifiers(ClassNode type, List<ApiMember> members) {
        if (has(type.access, Opcodes.ACC_ENUM)) {
            // Whether an enum is final or sealed tells only whether its constants have bodies.
            return modifiers(access(type) & VISIBLE);
        }
        List<String> modifiers = modifiers(access(type));
        boolean canBeConstructed = has(type.access, Opcodes.ACC_INTERFACE)
                || members.stream()
                        .anyMatch(member -> member.signature().startsWith("constructor") && isUsable(member));
        boolean canBeCompleted =
                members.stream().filter(member -> member.is("abstract")).allMatch(this::isUsable);
        if (type.permittedSubclasses != null) {
            modifiers.add("sealed");
        } else if (!modifiers.contains("final") && canBeConstructed && canBeCompleted) {
            modifiers.add(ApiType.EXTENSIBLE);
        }
        return modifiers;
    }

    private static ApiMember member(FieldNode field) {
        return new ApiMember(modifiers(field.access), JavaSignatures.of(field), List.of());
    }

    private ApiMember member(MethodNode method) {
        List<String> modifiers = modifiers(method.access);
        if (has(method.access, Opcodes.ACC_VARARGS)) {
            modifiers.add("varargs");
        }
        List<String> checked = method.exceptions.stream()
                .filter(name -> !index.isSubtype(name, "java/lang/RuntimeException")
                        && !index.isSubtype(name, "java/lang/Error"))
                .map(name -> name.replace('/', '.'))
                .sorted()
                .toList();
        return new ApiMember(modifiers, JavaSignatures.of(method), checked);
    }
}
