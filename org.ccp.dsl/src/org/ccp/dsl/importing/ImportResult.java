package org.ccp.dsl.importing;

import java.util.List;

/**
 * What an import gives.
 *
 * @param files the domain first, unless it was a {@code .ccp} already, and then the problems in the order given
 * @param warnings doubtful PDDL that was accepted, and anything that was renamed or left out
 */
public record ImportResult(List<ImportedFile> files, List<ImportMessage> warnings) {
    public ImportResult {
        files = List.copyOf(files);
        warnings = List.copyOf(warnings);
    }

    /** @param name a plain file name that ends in {@code .ccp}; all files belong in one folder */
    public record ImportedFile(String name, String text) {}
}
