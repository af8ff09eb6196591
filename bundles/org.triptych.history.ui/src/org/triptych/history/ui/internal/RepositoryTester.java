package org.triptych.history.ui.internal;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.ui.IWorkbenchPart;

/** Tells plugin.xml whether a part's file lies in a git repository, and whether an entity of it is selected. */
public final class RepositoryTester extends PropertyTester {

    @Override
    public boolean test(Object part, String property, Object[] arguments, Object expected) {
        return HistorySubject.forCommandIn((IWorkbenchPart) part)
                .filter(subject -> subject.entity() != null || !property.equals("hasEntity"))
                .filter(subject -> WorkTreeProbe.isInRepository(subject.path()))
                .isPresent();
    }
}
