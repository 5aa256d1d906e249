package org.ccp.compiler.ground;

import java.util.Set;
import org.ccp.compiler.control.Shortcut;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.objects.ObjectClasses;
import org.ccp.compiler.objects.Universe;

/**
 * What the statements of a description are grounded over, and how.
 *
 * @param declaredClasses see {@link ObjectClasses#declared}
 */
public record Vocabulary(
        Universe universe, ObjectClasses declaredClasses, FactTable facts, AtomTable atoms, Set<Shortcut> shortcuts) {

    public static Vocabulary of(Description description, Set<Shortcut> shortcuts) {
        Universe universe = new Universe(description);
        FactTable facts = new FactTable(description, universe);
        return new Vocabulary(
                universe, ObjectClasses.declared(universe), facts, new AtomTable(universe, facts), shortcuts);
    }

    public boolean uses(Shortcut shortcut) {
        return shortcuts.contains(shortcut);
    }
}
