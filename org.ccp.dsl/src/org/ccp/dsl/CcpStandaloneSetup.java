package org.ccp.dsl;

/** Starts the language without Eclipse's extension registry. */
public class CcpStandaloneSetup extends CcpStandaloneSetupGenerated {}
