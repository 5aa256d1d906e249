package org.ccp.dsl.source;

import java.nio.file.Path;
import java.util.Optional;

/** The texts of the files that are open in editors. They count in place of what is on disk. */
@FunctionalInterface
public interface OpenTexts {
    OpenTexts NONE = file -> Optional.empty();

    /** @param file as {@link TextOrigin#identity} gives it */
    Optional<String> textOf(Path file);
}
