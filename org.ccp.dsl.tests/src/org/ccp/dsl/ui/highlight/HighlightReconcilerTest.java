package org.ccp.dsl.ui.highlight;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.ccp.dsl.ide.highlight.Role;
import org.ccp.dsl.ui.preferences.CcpPreferencePage;
import org.ccp.dsl.ui.testing.DomainEditor;
import org.ccp.dsl.ui.testing.WorkbenchFixture;
import org.eclipse.jface.preference.PreferenceConverter;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class HighlightReconcilerTest {
    private static final String TEXT =
            """
            Domain(room, {hall}) Fluent(lit(v), room(v)) Complex(dark) Static(big) Action(wait)
            Causes(dark & big, lit(hall)) % note
            """;

    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    private static RGB colorOf(DomainEditor editor, String word) {
        var style =
                editor.widget().getStyleRangeAtOffset(editor.widget().getText().lastIndexOf(word));
        return style == null || style.foreground == null ? null : style.foreground.getRGB();
    }

    private void await(DomainEditor editor, String word, Role role) {
        workbench.waitUntil(
                word + " is coloured as " + role, () -> Palette.color(role).equals(colorOf(editor, word)));
    }

    @Test
    void eachRoleHasItsColour() throws Exception {
        var editor = DomainEditor.open(workbench, TEXT);
        String[] words = {"Causes", "room", "hall", "v", "lit", "dark", "big", "wait", "&", "note"};
        for (Role role : Role.values()) {
            await(editor, words[role.ordinal()], role);
        }
        assertThat(Arrays.stream(words).filter(word -> !word.equals("&")).map(word -> colorOf(editor, word)))
                .doesNotHaveDuplicates();
    }

    @Test
    void anEditKeepsTheColoursAndThenRecoloursDistantUses() throws Exception {
        var editor = DomainEditor.open(workbench, TEXT);
        await(editor, "hall", Role.OBJECT);
        editor.replace("hall", "hallway");
        assertThat(colorOf(editor, "way")).isEqualTo(Palette.color(Role.OBJECT));
        assertThat(colorOf(editor, "lit")).isEqualTo(Palette.color(Role.PRIMITIVE));
        await(editor, "hall", Role.VARIABLE);
    }

    @Test
    void aChosenColourAppliesAtOnceAndWinsOverTheThemes() throws Exception {
        var editor = DomainEditor.open(workbench, TEXT);
        await(editor, "room", Role.TYPE);
        String key = Palette.key(Role.TYPE);
        try {
            PreferenceConverter.setValue(Palette.STORE, "theme." + key, new RGB(9, 9, 9));
            workbench.waitUntil("the theme's colour shows", () -> new RGB(9, 9, 9).equals(colorOf(editor, "room")));
            PreferenceConverter.setValue(Palette.STORE, key, new RGB(1, 2, 3));
            workbench.waitUntil("the user's colour shows", () -> new RGB(1, 2, 3).equals(colorOf(editor, "room")));
        } finally {
            Palette.STORE.setToDefault(key);
            Palette.STORE.setToDefault("theme." + key);
        }
    }

    @Test
    void acceptingThePreferencePageUntouchedStoresNoColour() {
        var dialog = PreferencesUtil.createPreferenceDialogOn(null, "org.ccp.dsl.ui.preferences", null, null);
        try {
            assertThat(((CcpPreferencePage) dialog.getSelectedPage()).performOk())
                    .isTrue();
            assertThat(Role.values()).allMatch(role -> Palette.STORE.isDefault(Palette.key(role)));
        } finally {
            dialog.close();
        }
    }
}
