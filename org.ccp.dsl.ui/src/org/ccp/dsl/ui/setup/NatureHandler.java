package org.ccp.dsl.ui.setup;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.handlers.HandlerUtil;

/** Handles both entries of a project's Configure menu, which switch compiling on save on and off. */
public final class NatureHandler extends AbstractHandler {
    static final String ADD = "org.ccp.dsl.ui.addNature";

    @Override
    public Object execute(ExecutionEvent event) {
        for (Object selected : HandlerUtil.getCurrentStructuredSelection(event)) {
            IProject project = Adapters.adapt(selected, IProject.class);
            if (project != null) {
                new NatureJob(project, ADD.equals(event.getCommand().getId())).schedule();
            }
        }
        return null;
    }
}
