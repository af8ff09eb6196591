package org.triptych.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Shows that the checks of {@link ReleasedApiTest} catch each kind of break, and let harmless changes pass. */
class ApiComparisonTest {
    /** The public type A before and after a change, and how the one report ends. A dash stands for no report. */
    private static final String CHANGES = """
        class A {} | class B {} | A is gone
        class A { public static class N {} } | class A { static class N {} } | A$N is gone
        class A { public static class N {} } | class A { protected static class N { public N() {} } } | is no longer public
        class A { public static class N { N() {} } } | class A { public class N { N() {} } } | is no longer static
        final class A { A() {} } | enum A {} | is no longer of the kind class
        class A<T> {} | class A<T extends Number> {} | has other type parameters
        class A {} | abstract class A {} | has become abstract
        class A {} | final class A {} | can no longer be extended
        class A {} | sealed class A {} final class B extends A {} | can no longer be extended
        interface A {} | sealed interface A {} final class B implements A {} | can no longer be extended
        abstract class A {} | abstract class A { abstract void m(); } | can no longer be extended
        class A implements Cloneable {} | class A {} | is no longer a java.lang.Cloneable
        class A extends Exception {} | class A extends Error {} | is no longer a java.lang.Exception
        class A extends ThreadLocal<String> {} | class A extends ThreadLocal<Long> {} | ThreadLocal<java.lang.String>
        enum A { X, Y } | enum A { X } | constant Y is gone
        final class A {} | final class A { public A(int i) {} } | constructor() is gone
        class A { public void m() {} } | class A {} | method m(): void is gone
        class A { protected void m() {} } | class A { void m() {} } | method m(): void is gone
        class A { public void m() {} } | class A { protected void m() {} } | is no longer public
        class A { public void m(int i) {} } | class A { public void m(long i) {} } | m(int): void is gone
        interface A { default Object m() { return 1; } } | interface A { default Long m() { return 1L; } } | Object is gone
        class A { public void m(Class<?> c) {} } | class A { public void m(Class<A> c) {} } | Class<?>): void is gone
        class A { public void m(int... i) {} } | class A { public void m(int[] i) {} } | is no longer varargs
        class A { public void m() {} } | class A { public static void m() {} } | has become static
        class A { public static void m() {} } | class A { public void m() {} } | is no longer static
        class A { public void m() {} } | class A { public final void m() {} } | has become final
        interface A { default void m() {} } | interface A { void m(); } | m(): void has become abstract
        interface A {} | interface A { void m(); } | has gained the abstract method m(): void
        interface A {} | interface A extends Runnable {} | has gained the abstract method run(): void
        abstract class A {} | abstract class A { protected abstract void m(); } | has gained the abstract method m(): void
        interface A { void m(); } | interface A { void m() throws Exception; } | now throws java.lang.Exception
        class A {} | class A { public A() throws Exception {} } | now throws java.lang.Exception
        interface A { void m() throws Exception; } | interface A { void m(); } | no longer throws java.lang.Exception
        class A { public int f; } | class A { public long f; } | field f: int is gone
        final class A { public int f; } | final class A { public final int f = hashCode(); } | has become final
        interface A { int F = 1; } | interface A { int F = 2; } | field F: int = 1 is gone
        class A extends B {} class B { public void m() {} } | class A extends B {} class B {} | m(): void is gone
        class A {} | class A implements Cloneable { public void m() {} } | -
        interface A {} | interface A { default void m() {} static void s() {} } | -
        enum A { X } | enum A { X {}, Y } | -
        class A { public void m() {} } | class A extends B {} class B { public void m() {} } | -
        class A { public String toString() { return null; } } | class A {} | -
        class A extends Exception {} | class A extends java.io.IOException {} | -
        interface A { void m(); } | interface A { void m() throws IllegalStateException; } | -
        interface A { void m() throws Exception; } | interface A { void m() throws Exception, java.io.IOException; } | -
        final class A {} | sealed class A {} final class B extends A {} | -
        class A { A() {} } | final class A { A() {} } | -
        abstract class A { A() {} } | abstract class A { A() {} public abstract void m(); } | -
        class A { public void m(hidden.internal.X x) {} } | class A {} | -
        class A { void m() {} private int f; } | class A {} | -
        """;

    private static ClassIndex compile(Path folder, List<String[]> changes, int column) throws IOException {
        Map<String, String> sources = new HashMap<>(Map.of("hidden.internal.X", "public class X {}"));
        for (int i = 0; i < changes.size(); i++) {
            String source = changes.get(i)[column];
            sources.put("change" + i + (source.startsWith("class B") ? ".B" : ".A"), "public " + source);
        }
        return new ClassIndex(List.of(TestCompiler.compile(folder, sources)));
    }

    @TestFactory
    Stream<DynamicTest> reportsEachBreakAndNothingElse(@TempDir Path folder) throws IOException {
        List<String[]> changes =
                CHANGES.lines().map(line -> line.split(" \\| ")).toList();
        ClassIndex before = compile(folder.resolve("before"), changes, 0);
        ClassIndex after = compile(folder.resolve("after"), changes, 1);
        return IntStream.range(0, changes.size())
                .mapToObj(i -> DynamicTest.dynamicTest(String.join(" | ", changes.get(i)), () -> {
                    List<ApiType> recorded = ApiType.parse(new ApiExtractor(before)
                            .reachableFrom(("change" + i + ".A")::equals).stream()
                                    .flatMap(type -> type.lines().stream())
                                    .toList());
                    assertThat(recorded).isNotEmpty();
                    assertThat(ApiComparison.breaks(recorded, before)).isEmpty();
                    List<String> breaks = ApiComparison.breaks(recorded, after);
                    String expected = changes.get(i)[2];
                    if (expected.equals("-")) {
                        assertThat(breaks).isEmpty();
                    } else {
                        assertThat(breaks).singleElement().asString().endsWith(expected);
                    }
                }));
    }

    @Test
    void recordsTheTypesThatSignaturesLeadTo(@TempDir Path folder) throws IOException {
        TestCompiler.compile(
                folder,
                Map.of(
                        "api.Root", "public interface Root { java.util.List<other.Named> all(); interface Nested {} }",
                        "other.Named", "public class Named {}",
                        "other.Unnamed", "public class Unnamed {}"));
        assertThat(new ApiExtractor(new ClassIndex(List.of(folder))).reachableFrom("api.Root"::equals))
                .extracting(ApiType::name)
                .containsExactly("api.Root", "api.Root$Nested", "other.Named");
    }

    @Test
    void tellsFlagsFromOptionsWithAValue() {
        assertThat(CommandLineSurface.parse("""
                function _picocli_triptych_store_list() {
                  local flag_opts="'-v' '--verbose'"
                  local arg_opts="'--format'"
                  local FORMAT_option_args=("text" "json") # --format values
                }
                """))
                .containsExactly(
                        "triptych store list",
                        "triptych store list --format VALUE",
                        "triptych store list --format json",
                        "triptych store list --format text",
                        "triptych store list --verbose",
                        "triptych store list -v");
    }

    @Test
    void takesNoReferenceToAnIdForItsDeclaration(@TempDir Path checkout) throws IOException {
        Files.writeString(
                Files.createDirectories(checkout.resolve("features/f")).resolve("feature.xml"),
                "<feature id='a.all'/>");
        Files.writeString(
                Files.createDirectories(checkout.resolve("bundles/a.ui")).resolve("plugin.xml"), """
            <plugin>
              <extension-point id="sources"/>
              <extension point="org.eclipse.ui.views"><view id="a.ui.declared"/></extension>
              <extension point="org.eclipse.ui.menus"><command id="a.ui.mentioned"/></extension>
            </plugin>
            """);
        assertThat(WorkbenchIds.of(checkout))
                .containsExactly("extension-point a.ui.sources", "feature a.all", "view a.ui.declared");
    }
}
