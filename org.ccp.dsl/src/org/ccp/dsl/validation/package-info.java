/**
 * Finds the mistakes in a model, with one validator for each concept.
 *
 * <p>{@code ValidationStage} is the entry point. It runs the validators in three stages: names, coherence and the
 * solver's findings. A stage may assume that the earlier ones found no error in the domain. docs/diagnostics.md lists
 * what each stage reports.
 *
 * <p>Validators never call the compiler. {@code org.ccp.dsl.analysis} does that between the stages, and leaves the
 * results in {@code CompilerResults} for them to read.
 */
package org.ccp.dsl.validation;
