package org.ccp.dsl.importing;

/** An input has a mistake, or says something that CCP cannot. The message starts with the file, line and column. */
public final class ImportException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient ImportMessage fault;

    ImportException(ImportMessage fault) {
        super(fault.toString());
        this.fault = fault;
    }

    public ImportMessage fault() {
        return fault;
    }
}
