package org.ccp.dsl.formats;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Purpose;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.formats.adl.AdlGenerator;
import org.ccp.dsl.formats.common.FormatOption;
import org.ccp.dsl.formats.common.Generator;
import org.ccp.dsl.formats.common.GeneratorRequest;
import org.ccp.dsl.formats.common.WrittenConditions;
import org.ccp.dsl.formats.golog.GologGenerator;
import org.ccp.dsl.formats.json.JsonGenerator;
import org.ccp.dsl.formats.pddl.PddlGenerator;
import org.ccp.dsl.formats.ssa.SsaGenerator;
import org.ccp.dsl.formats.strips.StripsGenerator;

/** The formats that a compiled domain can be written in. Lines end with LF on every platform. */
public enum OutputFormat {
    STRIPS("strips", "STRIPS operators"),
    SSA("ssa", "Successor state axioms"),
    JSON("json", "Operators as JSON"),
    ADL("adl", "ADL operators with parameters"),
    PDDL("pddl", "PDDL domain and problems"),
    GOLOG("golog", "Golog action theory");

    private final String id;
    private final String title;

    OutputFormat(String id, String title) {
        this.id = id;
        this.title = title;
    }

    public static Optional<OutputFormat> withId(String id) {
        return Arrays.stream(values()).filter(format -> format.id.equals(id)).findFirst();
    }

    /** The name on the command line and in settings. */
    public String id() {
        return id;
    }

    /** The name in a dialog. */
    public String title() {
        return title;
    }

    /** The file extension, without a dot. */
    public String extension() {
        return this == GOLOG ? "pl" : id;
    }

    /** The variants that can be chosen, in any combination. */
    public List<FormatOption> options() {
        return this == PDDL ? List.of(FormatOption.UNTYPED, FormatOption.GROUND) : List.of();
    }

    /** The purpose to compile for, so that this format can be written from the result with these options. */
    public Purpose purpose(Set<FormatOption> chosen) {
        return switch (this) {
            case STRIPS, SSA, JSON -> Purpose.INSTANCES;
            case ADL, GOLOG -> Purpose.GENERAL_OPERATORS;
            case PDDL -> chosen.contains(FormatOption.GROUND) ? Purpose.INSTANCES : Purpose.GENERAL_OPERATORS;
        };
    }

    /** A lower bound on the size of the output in bytes, found without writing it. */
    public long leastSize(Analysis analysis) {
        return analysis.compilation().map(generator()::leastSize).orElse(0L);
    }

    /** Whether the diagnostics are part of the output. */
    public boolean holdsDiagnostics() {
        return this == JSON;
    }

    /**
     * Writes the selected operators one by one, and leaves {@code out} open. If errors kept the solver from running,
     * there are none to write.
     *
     * @throws org.ccp.dsl.formats.common.RefusalException before anything is written, if the format cannot
     *     express the domain
     */
    public void write(Analysis analysis, GeneratorRequest request, Appendable out, Cancellation cancellation)
            throws IOException {
        if (this == STRIPS || this == SSA) {
            WrittenConditions.require(analysis, request.selection(), cancellation);
        }
        generator().write(analysis, request, out, cancellation);
    }

    private Generator generator() {
        return switch (this) {
            case STRIPS -> new StripsGenerator();
            case SSA -> new SsaGenerator();
            case JSON -> new JsonGenerator();
            case ADL -> new AdlGenerator();
            case PDDL -> new PddlGenerator();
            case GOLOG -> new GologGenerator();
        };
    }
}
