package org.equitour.crossovers.population;

import java.util.List;

/**
 * The parts and sizes of an {@link Evolution}.
 *
 * @param stopping a stage ends when any of these says so
 * @param agents the size of a population
 * @param fitBudget whether to use fewer, so as to converge by the end of the budget
 * @param sweeps the most iterations for each stop that go into one member or one pair's children
 * @param runs how many populations evolve in turn; 0 for as many as the budget allows
 * @param merge how many members each passes on to a merged population; 0 for no merging
 */
public record Scheme(
    Structure structure,
    Mating mating,
    Survival survival,
    List<Stopping> stopping,
    int agents,
    boolean fitBudget,
    int sweeps,
    int runs,
    int merge) {}
