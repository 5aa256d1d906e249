package org.ccp.dsl.generator;

/**
 * What a generator needs besides the analysis.
 *
 * @param baseName the source file's name without folder or extension
 */
public record GeneratorRequest(String baseName, ActionSelection selection) {
    public static GeneratorRequest everything(String baseName) {
        return new GeneratorRequest(baseName, ActionSelection.ALL);
    }
}
