/**
 * This package promises orders one at a time from an allocation, and tracks the supply that is
 * still available to promise.
 */
package planbook.models.promising.solver;
