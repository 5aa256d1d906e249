package org.ccp.dsl.ide.cli;

/** The program's exit statuses. If several apply, the highest is returned. */
final class ExitStatus {
    /** The command did its work, though there may have been warnings. */
    static final int SUCCESS = 0;

    /** The domain has errors, or lacks what was asked for, such as a plan. */
    static final int FAULTY_DOMAIN = 1;

    /** Bad usage, a file that cannot be read or written, or a fault in the program. */
    static final int CANNOT_RUN = 2;

    private ExitStatus() {}
}
