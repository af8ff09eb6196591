package org.triptych.checks;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;

/**
 * Finds a test of the words of an exception's message, by a data-flow analysis of one method.
 *
 * <p>The result of {@code getMessage()} is marked, and so is whatever the JDK's text, stream and optional methods make
 * of a marked value. So {@code String line = e.getMessage().strip(); line.contains("x")} is found. A message that is
 * passed to another method of ours, or into a lambda, is not followed.
 */
final class MessageFlow extends BasicInterpreter {
    private static final BasicValue MESSAGE = new BasicValue(Type.getObjectType("message"));
    private static final Set<String> TESTS =
            Set.of("contains", "startsWith", "endsWith", "matches", "equals", "equalsIgnoreCase");
    private static final Pattern CARRIERS =
            Pattern.compile("java/(lang/String.*|util/(Objects|Optional|stream/Stream))|.*/Problem");

    private final ClassIndex classes;
    private boolean isTested;

    private MessageFlow(ClassIndex classes) {
        super(Opcodes.ASM9);
        this.classes = classes;
    }

    static boolean testsAMessage(ClassIndex classes, ClassNode type, MethodNode method) {
        MessageFlow flow = new MessageFlow(classes);
        if (Stream.of(method.instructions.toArray()).anyMatch(flow::givesMessage)) {
            try {
                new Analyzer<>(flow).analyze(type.name, method);
            } catch (AnalyzerException e) {
                throw new IllegalStateException(type.name + "." + method.name, e);
            }
        }
        return flow.isTested;
    }

    /** An InputException has its message in its problem too. */
    private boolean givesMessage(AbstractInsnNode instruction) {
        return instruction instanceof MethodInsnNode call
                && Set.of("getMessage", "getLocalizedMessage", "problem").contains(call.name)
                && (call.owner.endsWith("/Failure") || classes.isSubtype(call.owner, "java/lang/Throwable"));
    }

    @Override
    public BasicValue naryOperation(AbstractInsnNode instruction, List<? extends BasicValue> values)
            throws AnalyzerException {
        BasicValue result = super.naryOperation(instruction, values);
        if (givesMessage(instruction)) {
            return MESSAGE;
        }
        if (!values.contains(MESSAGE)) {
            return result;
        }
        if (instruction instanceof MethodInsnNode call) {
            isTested |= TESTS.contains(call.name) && call.owner.matches("java/(lang/String|util/Objects)");
            boolean isFileName = call.owner.endsWith("/Problem") && call.name.equals("source");
            return BasicValue.REFERENCE_VALUE.equals(result)
                            && CARRIERS.matcher(call.owner).matches()
                            && !isFileName
                    ? MESSAGE
                    : result;
        }
        return instruction instanceof InvokeDynamicInsnNode call && call.name.startsWith("makeConcat")
                ? MESSAGE
                : result;
    }

    @Override
    public BasicValue unaryOperation(AbstractInsnNode instruction, BasicValue value) throws AnalyzerException {
        return instruction.getOpcode() == Opcodes.CHECKCAST ? value : super.unaryOperation(instruction, value);
    }

    @Override
    public BasicValue merge(BasicValue one, BasicValue other) {
        return MESSAGE.equals(one) || MESSAGE.equals(other) ? MESSAGE : super.merge(one, other);
    }
}
