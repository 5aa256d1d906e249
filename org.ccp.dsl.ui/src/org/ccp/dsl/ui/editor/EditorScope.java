package org.ccp.dsl.ui.editor;

import org.ccp.dsl.ui.live.LiveDomain;
import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;

/** Turns our key bindings on while a domain's editor is active. The Generic Editor knows only its own context. */
final class EditorScope extends Expression {
    static final String ID = "org.ccp.dsl.ui.editorScope";

    private static boolean installed;

    private EditorScope() {}

    static void install() {
        if (!installed) {
            installed = true;
            PlatformUI.getWorkbench().getService(IContextService.class).activateContext(ID, new EditorScope());
        }
    }

    @Override
    public void collectExpressionInfo(ExpressionInfo info) {
        info.addVariableNameAccess(ISources.ACTIVE_PART_NAME);
    }

    @Override
    public EvaluationResult evaluate(IEvaluationContext context) {
        return EvaluationResult.valueOf(context.getVariable(ISources.ACTIVE_PART_NAME) instanceof IWorkbenchPart part
                && LiveDomain.documentOf(part).isPresent());
    }
}
