package org.ccp.dsl.ui.hover;

import org.ccp.dsl.ide.hover.Hover;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.editors.text.EditorsUI;

/** Shows a {@link Hover} as styled text. It needs no browser, and reads no markup. */
public final class HoverControl extends AbstractInformationControl implements IInformationControlExtension2 {
    private static final Room BESIDE_LIST = new Room(72, 12);
    private static final Room OVER_TEXT = new Room(90, 30);

    public static final IInformationControlCreator PLAIN = parent -> new HoverControl(parent, null, BESIDE_LIST);

    static final IInformationControlCreator WITH_HINT =
            parent -> new HoverControl(parent, EditorsUI.getTooltipAffordanceString(), OVER_TEXT);

    private static final int MARGIN = 8;
    private static final int TINT_PERCENT = 5;

    private final int scrolling;
    private final Room room;
    private StyledText text;
    private int rowWidth;
    private Hover shown;
    private Color shownOn;

    /** The most that a pop-up may take up. */
    private record Room(int columns, int lines) {}

    private HoverControl(Shell parent, String hint, Room room) {
        super(parent, hint);
        this.room = room;
        scrolling = SWT.NONE;
        create();
    }

    /** Creates the resizable control that replaces the pop-up on F2 or a click. */
    private HoverControl(Shell parent) {
        super(parent, true);
        room = OVER_TEXT;
        scrolling = SWT.V_SCROLL;
        create();
    }

    @Override
    protected void createContent(Composite parent) {
        text = new StyledText(parent, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | scrolling);
        text.setAlwaysShowScrollBars(false);
        text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        text.setLineSpacing(2);
        text.setCaret(null);
        text.setFont(JFaceResources.getDialogFont());
        text.setForeground(parent.getForeground());
        // Some platforms draw no border, so a tint sets the pop-up off from the editor.
        text.setBackground(HoverText.blend(parent.getForeground(), parent.getBackground(), TINT_PERCENT));
        // A theme colours the widget only after its text is set, so lay the text out again when the background changes.
        text.addPaintListener(event -> {
            if (shown != null && !text.getBackground().equals(shownOn)) {
                setInput(shown);
            }
        });
    }

    @Override
    public void setInput(Object input) {
        if (input instanceof Hover hover) {
            shown = hover;
            shownOn = text.getBackground();
            rowWidth = new HoverText(hover, text).show();
        } else {
            shown = null;
            text.setText("");
        }
    }

    @Override
    public boolean hasContents() {
        return text.getCharCount() > 0;
    }

    @Override
    public Point computeSizeConstraints(int widthInChars, int heightInChars) {
        return super.computeSizeConstraints(room.columns(), room.lines());
    }

    @Override
    public Point computeSizeHint() {
        Point natural = getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
        int widest = computeSizeConstraints(0, 0).x;
        return getShell()
                .computeSize(
                        Math.min(Math.max(natural.x, rowWidth + 2 * MARGIN) + 2 * MARGIN, widest), SWT.DEFAULT, true);
    }

    @Override
    public IInformationControlCreator getInformationPresenterControlCreator() {
        return HoverControl::new;
    }
}
