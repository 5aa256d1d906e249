package org.ccp.dsl.ide.navigation;

import java.util.Optional;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.syntax.Formulas;
import org.ccp.dsl.syntax.Names;
import org.ccp.dsl.syntax.Sources;

/** What stands in the way of a renaming, as far as one file and those that it includes can tell. */
final class RenameCheck {
    private final Analysis analysis;
    private final Entity entity;
    private final TakenNames takenNames;

    /** @param isStart whether the renaming was asked for in this file, whose name the messages then leave out */
    RenameCheck(References.Reading reading, boolean isStart) {
        analysis = reading.analysis();
        entity = reading.entity();
        takenNames = new TakenNames(analysis, entity, isStart);
    }

    Optional<String> obstacle() {
        if (entity instanceof Entity.OfVariable || entity instanceof Entity.OfProblem) {
            return Optional.empty();
        }
        Optional<String> own = entity instanceof Entity.OfObject
                ? inRange()
                        .or(() -> inArithmetic(entity.name()))
                        .or(() -> takenNames.with(entity.name()).map(clash -> clash + " Rename that first."))
                : declaredTwice();
        return own.or(() -> takenNames.inMalformedStatement(entity.name())).or(this::failedInclude);
    }

    Optional<String> clash(String name) {
        return inArithmetic(name).or(() -> takenNames.with(name));
    }

    private Optional<String> failedInclude() {
        return analysis.files().faults().stream()
                .findFirst()
                .map(fault -> "The Include" + takenNames.onLine(fault.include())
                        + " fails, so there may be uses that cannot be reached. Correct it first.");
    }

    private Optional<String> inRange() {
        return analysis.files().statements().stream()
                .flatMap(statement -> Occurrences.listings(entity.name(), statement))
                .filter(member -> member.getLast() != null)
                .findFirst()
                .map(range -> entity.name() + " is part of the range " + Sources.text(range) + takenNames.onLine(range)
                        + ". List it by itself to rename it.");
    }

    /** Once a file computes, an object's being a number, and which, is part of its meaning. */
    private Optional<String> inArithmetic(String name) {
        return analysis.files().statements().stream()
                .filter(statement -> Names.isNumeral(name))
                .flatMap(statement -> analysis.resolver().scope(statement).meanings().keySet().stream())
                .filter(Formulas::isNumeric)
                .findFirst()
                .map(use -> name + " is a number, and the arithmetic" + takenNames.onLine(use)
                        + " depends on which numbers there are.");
    }

    private Optional<String> declaredTwice() {
        return analysis.resolver().declarations().isRepeated(((Entity.OfDeclaration) entity).declaration())
                ? Optional.of("'" + entity.name() + "' is declared twice, so it is not clear which one its uses mean.")
                : Optional.empty();
    }
}
