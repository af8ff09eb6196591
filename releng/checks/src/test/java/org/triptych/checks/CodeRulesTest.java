package org.triptych.checks;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Shows that each rule fails on code that breaks it, and only there. */
class CodeRulesTest {
    @TempDir
    static Path folder;

    private static ClassIndex classes;

    @BeforeAll
    static void compile() throws IOException {
        TestCompiler.compile(
                folder,
                Map.of(
                        "top.Facade", "public class Facade { top.a.Twin twin; class Nested {} }",
                        "top.a.Twin", "public class Twin { top.b.Twin other; }",
                        "top.b.Twin", "public class Twin { top.c.Nested next; top.Facade facade; }",
                        "top.c.Nested", "public class Nested { Object back() { return new top.b.Twin(); } }",
                        "top.Failing", """
                        import java.io.*;
                        import java.util.*;
                        class Failing {
                            Object plain() { return new IOException("a"); }
                            java.util.function.Supplier<IOException> byReference() { return IOException::new; }
                            Object specific() { return new EOFException("a"); }
                            boolean contains(Exception e) { return e.getMessage().contains("a"); }
                            boolean starts(IOException e) { return String.valueOf(e.getMessage()).startsWith("a"); }
                            boolean ends(Error e) { return ("" + e.getLocalizedMessage()).endsWith("a"); }
                            boolean matches(Exception e) {
                                String line = e == null ? "" : e.getMessage().lines().findFirst().orElse("");
                                return line.matches("a");
                            }
                            boolean same(Exception e) { return "a".equals(e.getMessage()); }
                            String shows(Exception e, String name) { return name.contains("a") ? e.getMessage() : ""; }
                            boolean ofALog(java.util.logging.LogRecord r) { return r.getMessage().contains("a"); }
                        }
                        """));
        classes = new ClassIndex(List.of(folder));
    }

    @Test
    void findsACycleButNoneThroughTheTopPackage() {
        assertThat(CodeRules.packageCycles(new ClassFileImporter().importPath(folder), "top"))
                .singleElement()
                .asString()
                .contains("top.b", "top.c")
                .doesNotContain("top.a");
    }

    @Test
    void findsTopLevelClassesOfOneName() {
        assertThat(CodeRules.sharedNames(classes)).containsExactly(Set.of("top.a.Twin", "top.b.Twin"));
    }

    @Test
    void findsPlainIoExceptions() {
        assertThat(CodeRules.plainIoExceptions(classes))
                .containsExactly("top.Failing.plain", "top.Failing.byReference");
    }

    @Test
    void findsTestsOfAMessage() {
        assertThat(CodeRules.testsOfMessages(classes))
                .map(method -> method.replace("top.Failing.", ""))
                .containsExactly("contains", "starts", "ends", "matches", "same");
    }
}
