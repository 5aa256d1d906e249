package org.ccp.benchmarks;

/** What a process took, in seconds and bytes. */
record Expense(double seconds, double memory, double output) {}
