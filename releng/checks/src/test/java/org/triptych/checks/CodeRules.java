package org.triptych.checks;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Rules for all main code. Each returns the places that break it. */
final class CodeRules {
    private static final String IO_EXCEPTION = "java/io/IOException";

    private CodeRules() {}

    /** The top package is left out: as a facade it uses the others, and they use its value types. */
    static List<String> packageCycles(JavaClasses bundle, String topPackage) {
        SliceAssignment byPackage = new SliceAssignment() {
            @Override
            public SliceIdentifier getIdentifierOf(JavaClass type) {
                return type.getPackageName().startsWith(topPackage + ".")
                        ? SliceIdentifier.of(type.getPackageName())
                        : SliceIdentifier.ignore();
            }

            @Override
            public String getDescription() {
                return "the packages under " + topPackage;
            }
        };
        return SlicesRuleDefinition.slices()
                .assignedFrom(byPackage)
                .should()
                .beFreeOfCycles()
                .allowEmptyShould(true)
                .evaluate(bundle)
                .getFailureReport()
                .getDetails();
    }

    /** Each set holds the whole names of top-level classes that have the same simple name. */
    static List<Set<String>> sharedNames(ClassIndex classes) {
        return classes.ownClasses().stream()
                .map(type -> type.name.replace('/', '.'))
                .filter(name -> !name.contains("$") && !name.endsWith(".package-info"))
                .collect(Collectors.groupingBy(name -> name.substring(name.lastIndexOf('.')), Collectors.toSet()))
                .values()
                .stream()
                .filter(names -> names.size() > 1)
                .toList();
    }

    /** A plain IOException has no reason that a program could read. */
    static List<String> plainIoExceptions(ClassIndex classes) {
        return methodsWhere(
                classes,
                (type, method) -> Stream.of(method.instructions.toArray()).anyMatch(CodeRules::createsIoException));
    }

    private static boolean createsIoException(AbstractInsnNode instruction) {
        if (instruction instanceof InvokeDynamicInsnNode reference) {
            return Stream.of(reference.bsmArgs)
                    .anyMatch(argument -> argument instanceof Handle target
                            && target.getTag() == Opcodes.H_NEWINVOKESPECIAL
                            && target.getOwner().equals(IO_EXCEPTION));
        }
        return instruction.getOpcode() == Opcodes.NEW && ((TypeInsnNode) instruction).desc.equals(IO_EXCEPTION);
    }

    static List<String> testsOfMessages(ClassIndex classes) {
        return methodsWhere(classes, (type, method) -> MessageFlow.testsAMessage(classes, type, method));
    }

    private static List<String> methodsWhere(ClassIndex classes, BiPredicate<ClassNode, MethodNode> test) {
        return classes.ownClasses().stream()
                .flatMap(type -> type.methods.stream()
                        .filter(method -> test.test(type, method))
                        .map(method -> type.name.replace('/', '.') + "." + method.name))
                .toList();
    }
}
