package org.ccp.dsl.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ccp.dsl.ccp.AxiomStatement;
import org.ccp.dsl.ccp.CausationStatement;
import org.ccp.dsl.ccp.CausesStatement;
import org.ccp.dsl.ccp.ConstraintStatement;
import org.ccp.dsl.ccp.CostStatement;
import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.ccp.DefinedStatement;
import org.ccp.dsl.ccp.EffectStatement;
import org.ccp.dsl.ccp.FactsStatement;
import org.ccp.dsl.ccp.FunctionalStatement;
import org.ccp.dsl.ccp.IncludeStatement;
import org.ccp.dsl.ccp.PrecondStatement;
import org.ccp.dsl.ccp.ProblemStatement;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.ccp.SymbolDeclaration;
import org.ccp.dsl.ccp.TypeDeclaration;
import org.eclipse.emf.ecore.EObject;

/** The table of statements: the word that starts each, its class in the model, and what its arguments hold. */
public enum Keyword {
    DOMAIN(
            "Domain",
            TypeDeclaration.class,
            "a type",
            Slot.NEW_TYPE.as("type", "name"),
            Slot.UNION.as("objects", "parts")),
    FLUENT("Fluent", Kind.PRIMITIVE),
    COMPLEX("Complex", Kind.COMPLEX),
    STATIC("Static", Kind.STATIC),
    ACTION("Action", Kind.ACTION),
    QUANTITY("Quantity", Kind.QUANTITY),
    DEFINED(
            "Defined",
            DefinedStatement.class,
            "the definition of a complex fluent or a static relation",
            Slot.DEFINED_HEAD.as("fluent", "head"),
            Slot.FORMULA.as("formula", "body")),
    PRECOND(
            "Precond",
            PrecondStatement.class,
            "an action's precondition",
            Slot.PRECOND_HEAD.as("action", "head"),
            Slot.FORMULA.as("formula", "body").oftenTrue()),
    AXIOM(
            "Axiom",
            AxiomStatement.class,
            "what the static relations satisfy",
            Slot.STATIC_FORMULA.as("formula", "body")),
    FACTS(
            "Facts",
            FactsStatement.class,
            "the true atoms of a static relation, or the values of a quantity",
            Slot.RELATION.as("relation", "relation"),
            Slot.FACTS.as("atoms", "atoms")),
    EFFECT(
            "Effect",
            EffectStatement.class,
            "a direct effect",
            Slot.ACTION.as("action", "action"),
            Slot.CONDITION.as("condition", "condition").oftenTrue(),
            Slot.CONCLUSION.as("literal", "head")),
    COST(
            "Cost",
            CostStatement.class,
            "what an action costs",
            Slot.COST_HEAD.as("action", "head"),
            Slot.COST.as("cost", "summands")),
    CAUSES(
            "Causes",
            CausesStatement.class,
            "a domain rule",
            Slot.FORMULA.as("condition", "condition"),
            Slot.CONCLUSION.as("literal", "head")),
    FUNCTIONAL(
            "Functional",
            FunctionalStatement.class,
            "at most one value for an argument",
            Slot.CAUSED_ATOM.as("atom", "atom"),
            Slot.VARIABLE.as("variable", "value")),
    CONSTRAINT(
            "Constraint",
            ConstraintStatement.class,
            "what every legal state satisfies",
            Slot.OPEN_FORMULA.as("formula", "body")),
    CAUSATION(
            "Causation",
            CausationStatement.class,
            "no cycle of rules starts by itself",
            Slot.CAUSATION.as(Keyword.FOUNDED, "mode")),
    PROBLEM(
            "Problem",
            ProblemStatement.class,
            "an initial state and a goal",
            Slot.NEW_PROBLEM.as("name", "name"),
            Slot.INITIAL.as("atoms", "initial"),
            Slot.FORMULA.as("goal", "goal")),
    INCLUDE("Include", IncludeStatement.class, "the statements of another file", Slot.INCLUDED_FILE.as("file", "path"));

    /** The one word that {@code Causation} takes. */
    public static final String FOUNDED = "founded";

    private static final List<Keyword> ALL = List.of(values());

    private final String word;
    private final String lowerCase;
    private final Class<? extends SourceStatement> type;
    private final String purpose;
    private final Optional<Kind> declares;
    private final List<StatementArgument> arguments;

    Keyword(String word, Kind declares) {
        this(
                word,
                SymbolDeclaration.class,
                declares.withArticle(),
                Optional.of(declares),
                List.of(
                        Slot.NEW_SYMBOL.as("name(parameters)", "parameters"),
                        Slot.SIGNATURE.as("signature", "signature")));
    }

    Keyword(String word, Class<? extends SourceStatement> type, String purpose, StatementArgument... arguments) {
        this(
                word,
                type,
                purpose,
                arguments[0].slot() == Slot.NEW_TYPE ? Optional.of(Kind.TYPE) : Optional.empty(),
                List.of(arguments));
    }

    Keyword(
            String word,
            Class<? extends SourceStatement> type,
            String purpose,
            Optional<Kind> declares,
            List<StatementArgument> arguments) {
        this.word = word;
        this.lowerCase = word.toLowerCase(Locale.ROOT);
        this.type = type;
        this.purpose = purpose;
        this.declares = declares;
        this.arguments = arguments;
    }

    /** The keyword with this spelling, capitalised or in lower case. */
    public static Optional<Keyword> of(String spelling) {
        for (Keyword keyword : ALL) {
            if (keyword.word.equals(spelling) || keyword.lowerCase.equals(spelling)) {
                return Optional.of(keyword);
            }
        }
        return Optional.empty();
    }

    /** Empty for a malformed statement. */
    public static Optional<Keyword> of(SourceStatement statement) {
        if (statement instanceof Declaration declaration) {
            return Optional.of(declaring(Kind.of(declaration)));
        }
        for (Keyword keyword : ALL) {
            if (keyword.type.isInstance(statement)) {
                return Optional.of(keyword);
            }
        }
        return Optional.empty();
    }

    /** The statement that declares a name of this kind. */
    public static Keyword declaring(Kind kind) {
        return ALL.stream()
                .filter(keyword -> keyword.declares.equals(Optional.of(kind)))
                .findFirst()
                .orElseThrow();
    }

    /** The capitalised spelling. */
    public String word() {
        return word;
    }

    /** What the statement is for, in a few words. */
    public String purpose() {
        return purpose;
    }

    public Optional<Kind> declares() {
        return declares;
    }

    public List<StatementArgument> arguments() {
        return arguments;
    }

    /** What the argument at the index holds. Empty if the statement has fewer arguments. */
    public Optional<Slot> slot(int index) {
        return index < arguments.size() ? Optional.of(arguments.get(index).slot()) : Optional.empty();
    }

    public boolean has(Slot slot) {
        return arguments.stream().anyMatch(argument -> argument.slot() == slot);
    }

    /** Whether its first argument is an action. */
    public boolean isAboutAction() {
        return declares.equals(Optional.of(Kind.ACTION))
                || has(Slot.ACTION)
                || has(Slot.PRECOND_HEAD)
                || has(Slot.COST_HEAD);
    }

    /** Whether a free variable stands for every object. That is so in constraints, and in the statements that cause something. */
    public boolean allowsFreeVariables() {
        return has(Slot.CONCLUSION) || has(Slot.CAUSED_ATOM) || has(Slot.OPEN_FORMULA);
    }

    /** The statement in outline, such as {@code Causes(condition, literal)}. */
    public String form() {
        return arguments.stream()
                .map(argument -> argument.slot().form().enclose(argument.label()))
                .collect(Collectors.joining(", ", word + "(", ")"));
    }

    /** What the argument that holds a node of the statement is for. */
    Slot slotOf(EObject node) {
        EObject argument = node;
        while (!(argument.eContainer() instanceof SourceStatement)) {
            argument = argument.eContainer();
        }
        String feature = argument.eContainingFeature().getName();
        for (StatementArgument candidate : arguments) {
            if (candidate.feature().equals(feature)) {
                return candidate.slot();
            }
        }
        throw new IllegalStateException("The table lacks the argument " + feature + " of " + word);
    }
}
