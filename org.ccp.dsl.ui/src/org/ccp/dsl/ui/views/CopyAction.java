package org.ccp.dsl.ui.views;

import java.util.List;
import org.ccp.dsl.ide.live.LiveState;
import org.ccp.dsl.ide.tree.Node;
import org.ccp.dsl.ide.tree.RowText;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;

/** Copies the selected rows with all that is below them, or the selected text of a field that has the focus. */
final class CopyAction extends Action {
    private final RowTree tree;
    private final ViewWork work = new ViewWork();

    CopyAction(RowTree tree) {
        super("&Copy", PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(ISharedImages.IMG_TOOL_COPY));
        setActionDefinitionId(IWorkbenchCommandConstants.EDIT_COPY);
        this.tree = tree;

        tree.control().addListener(SWT.Dispose, event -> work.cancel());
    }

    @Override
    public void run() {
        List<Node> nodes = tree.selection();
        if (tree.control().getDisplay().getFocusControl() instanceof Text field) {
            field.copy();
        } else if (!nodes.isEmpty()) {
            work.start(cancellation -> RowText.of(nodes, cancellation), this::put, this::report);
        }
    }

    private void put(String text) {
        Clipboard clipboard = new Clipboard(tree.control().getDisplay());
        try {
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        } finally {
            clipboard.dispose();
        }
    }

    private void report(LiveState.Status status) {
        if (status != LiveState.Status.CANCELLED) {
            String reason = status == LiveState.Status.OUT_OF_TIME ? "It ran out of time." : "See the Error Log.";
            MessageDialog.openWarning(tree.control().getShell(), "Copy", "Nothing was copied. " + reason);
        }
    }
}
