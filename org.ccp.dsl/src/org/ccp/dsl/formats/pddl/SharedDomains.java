package org.ccp.dsl.formats.pddl;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Purpose;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.SourceFile;
import org.ccp.dsl.formats.common.FormatOption;
import org.ccp.dsl.formats.common.GeneratorRequest;
import org.ccp.dsl.formats.common.OutputWarning;
import org.ccp.dsl.formats.common.RefusalException;
import org.ccp.dsl.source.TextOrigin;

/**
 * Tells whether a problem file's PDDL problems go with the PDDL domain of the file that it includes. They need not:
 * ground actions hold only for their own objects, and a problem may let types overlap in a new way. It remembers each
 * domain that it has exported. Not safe for threads.
 */
public final class SharedDomains {
    private final Map<DomainKey, Optional<HashCode>> known = new HashMap<>();

    private record DomainKey(Optional<Path> file, Set<FormatOption> options) {}

    /**
     * The warning that the problems need their own domain, if they do. Empty too if the file is no problem file.
     *
     * @param advice says how to get that domain
     */
    public Optional<OutputWarning> mismatch(
            Analysis analysis, PddlExport export, GeneratorRequest request, String advice, Cancellation cancellation) {
        return analysis.files()
                .domainFile()
                .filter(file -> !known.computeIfAbsent(
                                new DomainKey(file.path(), request.options()),
                                key -> export(file, analysis, request.options(), cancellation))
                        .equals(Optional.of(fingerprint(export))))
                .map(file -> new OutputWarning(
                        Code.DOMAIN_DIFFERS,
                        "With these objects and facts the PDDL domain differs from that of " + file.name()
                                + ", so the problems here need their own: " + advice,
                        file.include().orElseThrow()));
    }

    private static Optional<HashCode> export(
            SourceFile file, Analysis includer, Set<FormatOption> options, Cancellation cancellation) {
        TextOrigin origin =
                new TextOrigin(file.path(), includer.files().origin().open());
        Purpose purpose = options.contains(FormatOption.GROUND) ? Purpose.INSTANCES : Purpose.GENERAL_OPERATORS;
        Analysis domain = Analyzer.standalone().analyze(file.text(), origin, purpose, cancellation);
        if (domain.hasDomainErrors()) {
            return Optional.empty();
        }
        try {
            return Optional.of(fingerprint(new PddlExport(
                    domain, GeneratorRequest.everything(file.baseName()).withOptions(options), cancellation)));
        } catch (RefusalException refused) {
            return Optional.empty();
        }
    }

    /** Comments are left out, since they name lines and renamed objects. The text itself may not fit in memory. */
    private static HashCode fingerprint(PddlExport export) {
        Hasher hasher = Hashing.sha256().newHasher();
        try {
            export.writeDomain(new Writer() {
                private boolean inComment;

                @Override
                public void write(char[] text, int offset, int length) {
                    for (int at = offset; at < offset + length; at++) {
                        inComment = text[at] == ';' || inComment && text[at] != '\n';
                        if (!inComment && text[at] != '\n') {
                            hasher.putChar(text[at]);
                        }
                    }
                }

                @Override
                public void flush() {
                    // Nothing is buffered.
                }

                @Override
                public void close() {
                    // Nothing is held.
                }
            });
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return hasher.hash();
    }
}
