package org.ccp.dsl.ui;

/** This bundle. */
public final class CcpBundle {
    /** It also names the node of our preferences, and qualifies what we note on resources. */
    public static final String ID = "org.ccp.dsl.ui";

    private CcpBundle() {}
}
