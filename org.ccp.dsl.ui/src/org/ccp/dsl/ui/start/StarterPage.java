package org.ccp.dsl.ui.start;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.ListViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;

/** Lets the user choose an empty domain or an example, and shows its text. */
final class StarterPage extends WizardPage {
    private final Consumer<Starter> listener;
    private Starter chosen = Starter.EMPTY;

    StarterPage(String title, Consumer<Starter> listener) {
        super("starter", title, null);
        this.listener = listener;
        setDescription("Start with an empty domain, or with a copy of an example.");
    }

    Starter chosen() {
        return chosen;
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(page);
        ListViewer list = new ListViewer(page, SWT.SINGLE | SWT.BORDER | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().hint(160, 300).applyTo(list.getControl());
        StyledText preview = new StyledText(page, SWT.MULTI | SWT.READ_ONLY | SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL);
        preview.setAlwaysShowScrollBars(false);
        preview.setFont(JFaceResources.getTextFont());
        GridDataFactory.fillDefaults().grab(true, true).hint(660, 300).applyTo(preview);

        list.setContentProvider(ArrayContentProvider.getInstance());
        list.setLabelProvider(LabelProvider.createTextProvider(starter -> ((Starter) starter).title()));
        list.setInput(Starter.all());
        list.addSelectionChangedListener(event -> {
            if (event.getStructuredSelection().getFirstElement() instanceof Starter starter) {
                chosen = starter;
                preview.setText(starter.text());
                listener.accept(starter);
            }
        });
        list.setSelection(new StructuredSelection(chosen));
        setControl(page);
    }
}
