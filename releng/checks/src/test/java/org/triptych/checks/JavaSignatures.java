package org.triptych.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.util.TraceSignatureVisitor;

/** Writes the generic signatures of a class file as Java source has them. */
final class JavaSignatures {
    private JavaSignatures() {}

    static String of(MethodNode method) {
        TraceSignatureVisitor text = new TraceSignatureVisitor(0);
        new SignatureReader(Objects.requireNonNullElse(method.signature, method.desc)).accept(text);
        return method.name.equals("<init>")
                ? "constructor" + text.getDeclaration()
                : "method " + method.name + text.getDeclaration() + ": " + withObject(text.getReturnType());
    }

    /** A constant's value is part of it, since callers have that compiled in. */
    static String of(FieldNode field) {
        if ((field.access & Opcodes.ACC_ENUM) != 0) {
            return "constant " + field.name;
        }
        TraceSignatureVisitor text = new TraceSignatureVisitor(0);
        new SignatureReader(Objects.requireNonNullElse(field.signature, field.desc)).acceptType(text);
        String value = field.value == null ? "" : " = " + field.value.toString().replace("\n", "\\n");
        return "field " + field.name + ": " + withObject(text.getDeclaration()) + value;
    }

    /** ASM leaves out a plain Object that is no parameter. */
    private static String withObject(String type) {
        return type.isEmpty() || type.startsWith("[") ? "java.lang.Object" + type : type;
    }

    static String typeParameters(ClassNode type) {
        if (type.signature == null || !type.signature.startsWith("<")) {
            return "";
        }
        TraceSignatureVisitor text = new TraceSignatureVisitor(0);
        new SignatureReader(type.signature).accept(text);
        String declaration = text.getDeclaration();
        int end = 0;
        int depth = 0;
        do {
            depth += declaration.charAt(end) == '<' ? 1 : 0;
            depth -= declaration.charAt(end) == '>' ? 1 : 0;
            end++;
        } while (depth > 0);
        return declaration.substring(0, end);
    }

    /** The direct ones, without Object. */
    static List<String> supertypes(ClassNode type) {
        String plain = Stream.concat(Stream.ofNullable(type.superName), type.interfaces.stream())
                .map(name -> "L" + name + ";")
                .collect(Collectors.joining());
        if (plain.isEmpty()) {
            return List.of();
        }
        List<TraceSignatureVisitor> texts = new ArrayList<>();
        new SignatureReader(Objects.requireNonNullElse(type.signature, plain))
                .accept(new SignatureVisitor(Opcodes.ASM9) {
                    @Override
                    public SignatureVisitor visitSuperclass() {
                        return visitInterface();
                    }

                    @Override
                    public SignatureVisitor visitInterface() {
                        texts.add(new TraceSignatureVisitor(0));
                        return texts.get(texts.size() - 1);
                    }
                });
        return texts.stream()
                .map(TraceSignatureVisitor::getDeclaration)
                .filter(text -> !text.isEmpty())
                .toList();
    }
}
