package org.ccp.dsl.ui.live;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.ui.IWorkbenchPart;

/** Tells the expressions in plugin.xml whether a part edits a domain. */
public final class DomainEditorTester extends PropertyTester {
    @Override
    public boolean test(Object receiver, String property, Object[] arguments, Object expectedValue) {
        return receiver instanceof IWorkbenchPart part
                && LiveDomain.documentOf(part).isPresent();
    }
}
