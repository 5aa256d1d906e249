package org.ccp.dsl.ui.start;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import org.ccp.dsl.ui.Icons;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.FormText;
import org.eclipse.ui.forms.widgets.ScrolledFormText;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.ViewPart;
import org.osgi.framework.FrameworkUtil;

/** The help page. It is drawn with plain widgets, so it needs neither a help server nor a browser. */
public final class HelpView extends ViewPart {
    static final String ID = "org.ccp.dsl.ui.help";

    private static final int MARGIN = 12;

    private FormText text;

    @Override
    public void createPartControl(Composite parent) {
        ScrolledFormText scrolled = new ScrolledFormText(parent, SWT.V_SCROLL | SWT.H_SCROLL, true);
        scrolled.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        text = scrolled.getFormText();
        text.setBackground(scrolled.getBackground());
        text.marginWidth = MARGIN;
        text.marginHeight = MARGIN;
        text.setFont("heading", JFaceResources.getHeaderFont());
        text.setFont("code", JFaceResources.getTextFont());
        for (Icons icon : Icons.values()) {
            text.setImage(icon.name(), icon.image());
        }
        text.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(link -> openWizard(link.getHref())));
        try (InputStream page = FrameworkUtil.getBundle(HelpView.class)
                .getEntry("help/page.xml")
                .openStream()) {
            text.setContents(page, false);
        } catch (IOException damagedBundle) {
            throw new UncheckedIOException(damagedBundle);
        }
        scrolled.reflow(true);
    }

    private void openWizard(Object id) {
        ParameterizedCommand command = ParameterizedCommand.generateCommand(
                getSite().getService(ICommandService.class).getCommand(IWorkbenchCommandConstants.FILE_NEW),
                Map.of(IWorkbenchCommandConstants.FILE_NEW_PARM_WIZARDID, id));
        try {
            getSite().getService(IHandlerService.class).executeCommand(command, null);
        } catch (CommandException failure) {
            ILog.of(HelpView.class).error("Cannot open the wizard " + id, failure);
        }
    }

    @Override
    public void setFocus() {
        text.setFocus();
    }
}
