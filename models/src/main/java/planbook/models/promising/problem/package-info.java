/**
 * This package derives the demand to allocate and the supply that confirmed promises leave. Its
 * evaluator checks promises and measures their service.
 *
 * <p>May use {@code models} and {@code models.promising.input}.
 */
package planbook.models.promising.problem;
