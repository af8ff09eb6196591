package org.triptych.checks;

import java.util.ArrayList;
import java.util.List;

/** Finds the changes after which a program that was written for a recorded API would no longer compile or link. */
final class ApiComparison {
    private final ClassIndex current;
    private final List<String> breaks = new ArrayList<>();

    private ApiComparison(ClassIndex current) {
        this.current = current;
    }

    /** One sentence for each break. */
    static List<String> breaks(List<ApiType> recorded, ClassIndex current) {
        ApiComparison comparison = new ApiComparison(current);
        for (ApiType old : recorded) {
            new ApiExtractor(current)
                    .find(old.name())
                    .ifPresentOrElse(
                            now -> comparison.compare(old, now),
                            () -> comparison.reportIf(true, old.name(), "is gone"));
        }
        return comparison.breaks;
    }

    private void reportIf(boolean isBroken, String subject, String change) {
        if (isBroken) {
            breaks.add(subject + " " + change);
        }
    }

    private void compare(ApiType old, ApiType now) {
        String name = old.name();
        reportIf(!old.kind().equals(now.kind()), name, "is no longer of the kind " + old.kind());
        reportIf(old.is("public") && !now.is("public"), name, "is no longer public");
        reportIf(old.is("static") && !now.is("static"), name, "is no longer static");
        reportIf(!old.typeParameters().equals(now.typeParameters()), name, "has other type parameters");
        boolean hadConstructor = old.members().keySet().stream().anyMatch(member -> member.startsWith("constructor"));
        reportIf(hadConstructor && !old.is("abstract") && now.is("abstract"), name, "has become abstract");
        old.supertypes().forEach(each -> reportIf(!now.supertypes().contains(each), name, "is no longer a " + each));
        for (ApiMember member : old.members().values()) {
            compare(old, member, now.members().get(member.signature()));
        }
        if (old.is(ApiType.EXTENSIBLE)) {
            reportIf(!now.is(ApiType.EXTENSIBLE), name, "can no longer be extended");
            for (ApiMember member : now.members().values()) {
                boolean isNew = !old.members().containsKey(member.signature());
                reportIf(isNew && member.is("abstract"), name, "has gained the abstract " + member.signature());
            }
        }
    }

    /** @param now null if there is none */
    private void compare(ApiType owner, ApiMember old, ApiMember now) {
        String name = owner.name() + ": " + old.signature();
        if (now == null) {
            reportIf(true, name, "is gone");
            return;
        }
        for (String modifier : List.of("public", "static", "varargs")) {
            reportIf(old.is(modifier) && !now.is(modifier), name, "is no longer " + modifier);
        }
        reportIf(!old.is("static") && now.is("static"), name, "has become static");
        boolean couldBeReplaced =
                owner.is(ApiType.EXTENSIBLE) || old.signature().startsWith("field");
        for (String modifier : List.of("final", "abstract")) {
            reportIf(couldBeReplaced && !old.is(modifier) && now.is(modifier), name, "has become " + modifier);
        }
        for (String thrown : now.exceptions()) {
            boolean isCovered = old.exceptions().stream()
                    .anyMatch(declared -> current.isSubtype(thrown.replace('.', '/'), declared.replace('.', '/')));
            reportIf(!isCovered, name, "now throws " + thrown);
        }
        // A catch block for what cannot be thrown does not compile, and neither does an override that throws it.
        old.exceptions()
                .forEach(thrown -> reportIf(!now.exceptions().contains(thrown), name, "no longer throws " + thrown));
    }
}
