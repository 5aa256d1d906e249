package org.ccp.dsl.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Purpose;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.diagnostics.Limits;
import org.ccp.dsl.source.OpenTexts;
import org.ccp.dsl.source.TextOrigin;

/** Turns PDDL into the texts of {@code .ccp} files. It writes no file. A faulty input gives an {@link ImportException}. */
public final class PddlImport {
    private final List<ImportInput> problems;
    private final Cancellation cancellation;
    private final ImportWarnings warnings = new ImportWarnings();
    private final NameTable fileNames = new NameTable();
    private final List<ImportResult.ImportedFile> files = new ArrayList<>();

    private PddlImport(List<ImportInput> problems, Cancellation cancellation) {
        this.problems = problems;
        this.cancellation = cancellation;
    }

    /**
     * Imports a domain and any number of its problems.
     *
     * @param domain PDDL, or a {@code .ccp} that the problems fit; only the problems are written then
     * @param folder where the files will go, so that they can include a {@code .ccp} domain; it need not exist
     */
    public static ImportResult of(
            ImportInput domain, List<ImportInput> problems, Path folder, Cancellation cancellation) {
        PddlImport work = new PddlImport(problems, cancellation);
        if (domain.isCcp()) {
            work.importProblems(domain, folder);
        } else {
            work.importAll(new PddlFile(domain, "domain"));
        }
        return new ImportResult(work.files, work.warnings.all());
    }

    private void importAll(PddlFile file) {
        Supplier<List<TypedName>> someObjects =
                () -> problems.isEmpty() ? List.of() : new PddlFile(problems.get(0), "problem").typedNames(":objects");
        ReadDomain domain = TypePredicates.apply(DomainReader.read(file, someObjects, warnings));
        Glossary glossary = domain.glossary();
        ArgumentTypes positions = new ArgumentTypes(domain, warnings);
        List<ReadProblem> read = new ArrayList<>();
        for (ImportInput input : problems) {
            cancellation.check();
            PddlFile problem = new PddlFile(input, "problem");
            checkDomainName(problem, file.name());
            ObjectTable objects = ProblemReader.objects(problem, glossary, warnings);
            read.add(new ProblemReader(problem, glossary, objects, positions::cover, warnings)
                    .read(ProblemReader.facts(problem)));
        }
        positions.settle();
        DomainText writer = new DomainText(domain, read);
        String stem = fileNames.take(NameTable.legal(file.name().word()));
        String text = writer.write(file);
        add(stem, text, file.name(), 0);
        DomainTarget target = writer.target(stem + TextOrigin.EXTENSION);
        read.forEach(problem -> addProblem(problem, target, stem, text.length()));
    }

    private void importProblems(ImportInput input, Path folder) {
        ExistingDomain domain = new ExistingDomain(input, cancellation);
        DomainTarget target = domain.target(folder);
        fileNames.take(input.stem());
        for (ImportInput problem : problems) {
            PddlFile file = new PddlFile(problem, "problem");
            ReadProblem read = domain.read(file, warnings);
            addProblem(read, target, input.stem(), domain.length());
            ImportResult.ImportedFile written = files.get(files.size() - 1);
            TextOrigin origin =
                    new TextOrigin(Optional.of(TextOrigin.identity(folder).resolve(written.name())), OpenTexts.NONE);
            domain.definedAtomCheck(warnings).run(file, read, () -> Analyzer.standalone()
                    .analyze(written.text(), origin, Purpose.GENERAL_OPERATORS, cancellation));
        }
    }

    private void checkDomainName(PddlFile problem, Sexp domain) {
        for (Sexp section : problem.sections(":domain")) {
            Sexp name = section.requireSize(2, "(:domain NAME)").item(1).requireName("the domain's name");
            if (!name.key().equals(domain.key())) {
                warnings.add(name, "this problem is for the domain " + name.quoted() + ", not " + domain.quoted());
            }
        }
    }

    private void addProblem(ReadProblem problem, DomainTarget domain, String domainStem, int domainLength) {
        cancellation.check();
        String stem = problem.name().input().stem();
        String free = fileNames.take(stem.equalsIgnoreCase(domainStem) ? stem + "-problem" : stem);
        add(free, ProblemText.write(problem, domain, warnings), problem.name(), domainLength);
    }

    /** Adds a file that includes a text of the given length. */
    private void add(String stem, String text, Sexp source, int included) {
        if (included + text.length() > Limits.CHARACTERS) {
            throw source.fault("as .ccp, this would be past the limit of " + Limits.format(Limits.CHARACTERS)
                    + " characters for a problem and its domain together");
        }
        files.add(new ImportResult.ImportedFile(stem + TextOrigin.EXTENSION, text));
    }
}
