package org.ccp.dsl.ui;

/** This bundle. */
public final class CcpBundle {
    /**
     * The bundle's id. It is also the name of our preference node, and the qualifier of the properties that we store on
     * resources.
     */
    public static final String ID = "org.ccp.dsl.ui";

    private CcpBundle() {}
}
