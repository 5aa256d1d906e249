package org.ccp.dsl.ide.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.narration.Line;
import org.ccp.dsl.narration.Narration;
import org.ccp.dsl.narration.Quotation;

/** Lays narrations out as indented text, with each statement quoted under the lines that rest on it. */
record NarrationPrinter(Analysis analysis) {
    private static final String INDENT = "  ";

    void printAll(Stream<Narration> narrations, Appendable out) throws IOException {
        Iterator<Narration> rest = narrations.iterator();
        while (rest.hasNext()) {
            print(rest.next(), out);
            out.append(rest.hasNext() ? "\n" : "");
        }
    }

    void print(Narration narration, Appendable out) throws IOException {
        write("", narration.summary(), out);
        for (Narration.Passage passage : narration.passages()) {
            boolean headed = !passage.heading().isEmpty();
            if (headed) {
                write(INDENT, passage.heading() + ":", out);
            }
            print(passage.lines(), INDENT.repeat(headed ? 2 : 1), out);
        }
    }

    /** Writes to standard error. */
    void report(Narration narration, Console console) {
        StringBuilder text = new StringBuilder();
        try {
            print(narration, text);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        text.toString().lines().forEach(console::report);
    }

    private void print(List<Line> lines, String indent, Appendable out) throws IOException {
        for (int i = 0; i < lines.size(); i++) {
            Optional<Span> source = lines.get(i).source();
            write(indent, "- " + lines.get(i).text(), out);
            if (source.isPresent()
                    && (i + 1 == lines.size() || !source.equals(lines.get(i + 1).source()))) {
                write(indent + INDENT.repeat(2), Quotation.withPlace(analysis.sources(), source.orElseThrow()), out);
            }
        }
    }

    private static void write(String indent, String text, Appendable out) throws IOException {
        out.append(indent).append(TerminalText.harmless(text)).append('\n');
    }
}
