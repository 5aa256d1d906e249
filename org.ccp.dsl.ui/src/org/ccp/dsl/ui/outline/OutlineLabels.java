package org.ccp.dsl.ui.outline;

import org.ccp.dsl.ide.outline.OutlineNode;
import org.ccp.dsl.ui.Icons;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/** The text and icon of an outline's nodes. */
final class OutlineLabels extends LabelProvider implements IStyledLabelProvider {
    @Override
    public StyledString getStyledText(Object element) {
        OutlineNode node = (OutlineNode) element;
        StyledString text = new StyledString(node.label());
        return node.detail().isEmpty() ? text : text.append(" " + node.detail(), StyledString.DECORATIONS_STYLER);
    }

    @Override
    public Image getImage(Object element) {
        return switch (((OutlineNode) element).kind()) {
            case TYPE -> Icons.TYPE.image();
            case PRIMITIVE -> Icons.PRIMITIVE.image();
            case COMPLEX -> Icons.COMPLEX.image();
            case STATIC -> Icons.STATIC.image();
            case ACTION -> Icons.ACTION.image();
            case PRECONDITION -> Icons.PRECONDITION.image();
            case EFFECT -> Icons.EFFECT.image();
            case RULE -> Icons.RULE.image();
            case AXIOM, DEFINITION -> Icons.AXIOM.image();
            case FACTS, COST -> Icons.FACTS.image();
            case INCLUDE -> Icons.FILE.image();
            case PROBLEM -> Icons.PROBLEM.image();
            case MALFORMED -> PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_ERROR_TSK);
        };
    }
}
