package org.ccp.dsl.ide;

/** Binds the editor services. */
public class CcpIdeModule extends AbstractCcpIdeModule {}
