package org.ccp.dsl.syntax;

/**
 * One argument in the table of statements.
 *
 * @param label what messages and templates call it
 * @param feature the grammar's name for it
 * @param placeholder what a template fills in for it
 */
public record StatementArgument(Slot slot, String label, String feature, String placeholder) {
    StatementArgument oftenTrue() {
        return new StatementArgument(slot, label, feature, "true");
    }
}
