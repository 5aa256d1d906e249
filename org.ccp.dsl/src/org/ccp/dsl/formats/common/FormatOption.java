package org.ccp.dsl.formats.common;

/** A variant of an output format. */
public enum FormatOption {
    UNTYPED("untyped", "Types as predicates"),
    GROUND("ground", "One action for each instance");

    private final String id;
    private final String title;

    FormatOption(String id, String title) {
        this.id = id;
        this.title = title;
    }

    /** The name on the command line and in settings. */
    public String id() {
        return id;
    }

    /** The name in a dialog. */
    public String title() {
        return title;
    }
}
