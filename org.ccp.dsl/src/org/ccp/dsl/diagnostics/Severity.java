package org.ccp.dsl.diagnostics;

import java.util.Locale;

/** How serious a diagnostic is. */
public enum Severity {
    ERROR,
    WARNING,
    INFO;

    /** The name that users and tools see. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
